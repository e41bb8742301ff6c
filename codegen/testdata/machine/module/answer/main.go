// Command answer runs the programs on its input, as a generated command would.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	"slift.test/hosted/lift"
	"slift.test/hosted/lift/command"
	"slift.test/hosted/lift/source"
	"slift.test/variant"
)

// The test adds a file that fills this.
var languages = map[string]func() *lift.Language{}

type request struct {
	Package, Text, Input string
	Runtime              variant.Runtime
	Steps, Depth         int64
	Inputs, Values       *source.File
}

type reply struct{ Output, Error string }

func main() {
	variants := map[request]*lift.Language{}
	for in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout); ; {
		var r request
		if in.Decode(&r) != nil {
			return
		}
		// Programs share an engine, so that each finds what the one before it left.
		key := request{Package: r.Package, Runtime: r.Runtime}
		if variants[key] == nil {
			variants[key] = variant.Of(languages[r.Package](), r.Runtime)
		}
		var output strings.Builder
		limits := lift.Options{Steps: r.Steps, Depth: r.Depth, Memory: lift.Unlimited}
		e, err := command.NewEnvironment(variants[key], r.Inputs, r.Values)
		if err == nil {
			err = e.Run(context.Background(), &source.File{Name: "<test>", Text: r.Text}, limits, strings.NewReader(r.Input), &output)
		}
		answer := reply{Output: output.String()}
		if located := (*source.Error)(nil); errors.As(err, &located) {
			line, column := located.Pos.LineColumn()
			answer.Error = fmt.Sprintf("%d:%d: %s", line, column, located.Message)
		} else if err != nil {
			answer.Error = err.Error()
		}
		if out.Encode(answer) != nil {
			return
		}
	}
}

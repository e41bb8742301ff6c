package term

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// maxString is about the most bytes that String gives.
const maxString = 1000

// String returns the start of v with the names of its constructors, for debugging.
// A language's notation prints it for people.
func (v Value) String() string {
	var out strings.Builder
	v.write(&out)
	return out.String()
}

func (v Value) write(out *strings.Builder) {
	switch {
	case v.IsZero():
		out.WriteString("<zero>")
	case v.Is(stringCon):
		out.WriteString(strconv.Quote(fmt.Sprintf("%.*s", maxString, v.Text())))
	case v.Is(intCon):
		fmt.Fprint(out, v.Int())
	case v.Is(uintCon):
		fmt.Fprint(out, v.Uint())
	case v.Is(timeCon):
		out.WriteString(v.Time().Format(time.RFC3339Nano))
	case v.Is(durationCon):
		fmt.Fprint(out, v.Duration())
	case v.Is(floatCon):
		fmt.Fprint(out, v.Float())
	case v.Is(boolCon):
		fmt.Fprint(out, v.Bool())
	case v.Arity() == 0:
		out.WriteString(v.Con().Name)
	default:
		out.WriteString(v.Con().Name)
		for i, arg := range v.Args() {
			if out.WriteString([]string{"(", ", "}[min(i, 1)]); out.Len() > maxString {
				out.WriteString("…")
				break
			}
			arg.write(out)
		}
		out.WriteString(")")
	}
}

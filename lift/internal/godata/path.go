package godata

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/lift/schema"
	"github.com/slift-lang/slift/lift/term"
)

// What a message shows of a path and of a text.
const (
	mostSteps    = 16
	longestShown = 60
)

// fault returns that of the data at a place. The format goes on from the path.
func (at place) fault(format string, args ...any) *Fault {
	return &Fault{Message: at.String() + " " + fmt.Sprintf(format, args...)}
}

// String returns the path to the data as a program would write it, such as order.items[3].price.
func (at place) String() string {
	var steps []string
	for ; at.parent != nil && len(steps) < mostSteps; at = at.parent.place {
		steps = append(steps, at.lastStep())
	}
	switch {
	case at.parent != nil:
		steps = append(steps, "…")
	case !at.step.IsZero():
		steps = append(steps, at.step.Text()+"(…)")
	case steps == nil:
		return "what the run was given"
	}
	slices.Reverse(steps)
	return strings.TrimPrefix(strings.Join(steps, ""), ".")
}

func (at place) lastStep() string {
	f := at.parent.accessor()
	switch {
	case f.kind == sliceAccess || f.kind == arrayAccess:
		return "[" + strconv.FormatInt(at.step.Int(), 10) + "]"
	case at.step.Kind() == term.StringKind && f.kind != mapAccess:
		return "." + at.step.Text()
	case f.kind != mapAccess:
		return "." + f.typ.Fields[at.step.Int()].Name
	case at.step.Kind() == term.StringKind || f.typ.Key.Kind == schema.StringKind:
		return fmt.Sprintf("[%.*q]", longestShown, at.step.Text())
	}
	return "[" + f.key.spell(at.step) + "]"
}

// spell returns a key that is no string as JSON has it.
func (f *accessor) spell(key term.Value) string {
	switch f.base {
	case schema.BoolKind:
		return strconv.FormatBool(f.isTrue(key))
	case schema.UintKind:
		return strconv.FormatUint(key.Uint(), 10)
	case schema.FloatKind:
		return strconv.FormatFloat(key.Float(), 'f', -1, 64)
	}
	return strconv.FormatInt(key.Int(), 10)
}

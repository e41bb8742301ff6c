package verify

import (
	"context"
	"slices"

	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/lift/term"
)

// A result is what running an accepted program tells of soundness.
type result struct {
	typ   term.Value
	value term.Value    // zero if the run failed
	stuck *interp.Stuck // if that is why
	// valueType is the type of the value as a program. It is zero if values are no
	// programs, or if the check refuses this one, as it does a location.
	valueType term.Value
}

// doubtful reports whether the run gave a value that was not shown to have the very type of its program.
func (r result) doubtful() bool {
	return r.valueType.IsZero() || kindOf(r.valueType) != kindOf(r.typ)
}

// maxValueSize bounds the values that are checked.
const maxValueSize = 300

// result runs a program, and checks its value.
func (t *tracer) result(ctx context.Context, p *compiled, input string) result {
	value, err := t.run(ctx, p, input)
	if err != nil {
		return result{typ: p.Type(), stuck: t.stuck}
	}
	return result{typ: p.Type(), value: value, valueType: t.typeOf(ctx, value)}
}

// typeOf returns the type of a value, or zero.
func (t *tracer) typeOf(ctx context.Context, value term.Value) term.Value {
	if !t.Result.Equal(t.Start) || treeSize(value, map[term.Value]int{}) > maxValueSize {
		return term.Value{}
	}
	p, err := t.check(ctx, value)
	if err != nil {
		return term.Value{}
	}
	return p.Type()
}

// An oracle decides whether a result shows that a language is unsound.
type oracle struct {
	mode Soundness
	// survey is called only once there is something to decide, since it takes a while.
	survey func() *survey
	// excused says that a program got stuck, and the language turned out to have no types.
	excused bool
}

func (o *oracle) testing() bool { return o.mode != Untested && !o.excused }

// breaks reports whether the result of a program, which was accepted, breaks soundness.
func (o *oracle) breaks(program *trial, r result) bool {
	if !o.testing() {
		return false
	}
	if r.stuck != nil {
		o.excused = o.mode == IfTyped && !o.survey().typed
		return !o.excused
	}
	if r.valueType.IsZero() {
		return false
	}
	found, wanted := clash(r.valueType, r.typ, nil)
	if found.IsZero() {
		return false
	}
	s := o.survey()
	return (s.typed || o.mode == Tested) && !s.explains(program, r, found, wanted)
}

// clash returns the first parts of two types that stand in the same place and are of
// different constructors, or zeros. It passes over what a sound language may well have:
//
//   - a type that is only a name or a number, which may be a variable or a class. But a
//     variable of b that is among rigid, or that b binds with no bound, stands for any type;
//   - a binder against anything else, which may be a scheme against its instance;
//   - lists that differ in length or in their labels, as the fields of a subtype do.
func clash(a, b term.Value, rigid []string) (found, wanted term.Value) {
	if a.Kind() == term.ProgramKind && b.Kind() == term.ProgramKind && !a.Is(b.Con()) {
		flexible := nominal(b) && !(b.Con().Variable && slices.Contains(rigid, b.Text()))
		if nominal(a) || flexible || a.Con().Binds() || b.Con().Binds() {
			return term.Value{}, term.Value{}
		}
		return a, b
	}
	as, bs := a.Args(), b.Args()
	if a.Is(term.ConsCon) && b.Is(term.ConsCon) {
		as, bs = a.Slice(), b.Slice()
	}
	if !a.Is(b.Con()) || !a.Compound() || len(as) != len(bs) {
		return term.Value{}, term.Value{}
	}
	if b.Con().Binds() && len(bs) == 2 {
		rigid = append(slices.Clip(rigid), b.Bound(1)...)
	}
	for i := range as {
		if as[i].Kind() == term.StringKind && !a.Con().Binds() && as[i].Text() != bs[i].Text() {
			break
		}
		found, wanted = clash(as[i], bs[i], rigid)
		if !found.IsZero() {
			break
		}
	}
	return found, wanted
}

// nominal reports whether a type has operands, and all are of base sorts or cells.
func nominal(typ term.Value) bool {
	operands := typ.Con().Operands
	return len(operands) > 0 && !slices.ContainsFunc(operands, func(o term.Operand) bool {
		return o.Sort.Kind == term.ProgramKind || len(o.Sort.Args) > 0 && !o.Sort.Kind.Mutable()
	})
}

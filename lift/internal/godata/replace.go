package godata

import (
	"slices"

	"github.com/slift-lang/slift/lift/internal/stacks"
	"github.com/slift-lang/slift/lift/term"
)

// Two kinds of input are not values that a run reads at its start. Each use of one is replaced in the
// program, by a term of a constructor that no language has a rule for. The runtime steps in where it
// finds that a rule is lacking.
//
//   - A function, in a language that has its own, is λx. λy. invocation number [x, y].
//   - An input that could not be read is unread message, which is a fault if the run comes to it.

func (w *World) declareStandIns() {
	sort := w.variable.Sort
	w.unreadCon = term.Declare(&term.Con{Name: "unread", Sort: sort, Operands: []term.Operand{{Sort: term.StringSort}}})
	w.invocationCon = term.Declare(&term.Con{
		Name: "invocation", Sort: sort, Operands: []term.Operand{{Sort: term.IntSort}, {Sort: term.SortOf(term.ListKind, sort)}},
	})
}

// WithFunctions returns a program with each of some inputs, which are functions, written out.
func (w *World) WithFunctions(program term.Value, inputs []*Input) term.Value {
	terms := map[string]func(term.Spot) term.Value{}
	for _, in := range inputs {
		terms[in.Name] = func(spot term.Spot) term.Value { return w.functionTerm(in, spot) }
	}
	return w.replace(program, terms)
}

func (w *World) functionTerm(in *Input, spot term.Spot) term.Value {
	var names []string
	var variables, types []term.Value
	typ := in.Type
	for range in.function.Params {
		name := term.Fresh("x")
		names = append(names, name)
		variables = append(variables, w.variable.OfText(name))
		if w.typed {
			types = append(types, typ.Arg(0))
			typ = typ.Arg(1)
		}
	}
	body := w.invocationCon.NewOn(spot, term.Int(in.function.number), term.List(variables...))
	lambda := w.vocabulary.function.value
	for i, name := range slices.Backward(names) {
		operands := []term.Value{term.Text(name), body}
		if len(lambda.Operands) > len(operands) {
			operands = slices.Insert(operands, 1, types[i])
		}
		body = lambda.NewOn(spot, operands...)
	}
	return body
}

// WithFaults returns a program in which it is a fault to use some names. Each has its message.
func (w *World) WithFaults(program term.Value, messages map[string]string) term.Value {
	terms := map[string]func(term.Spot) term.Value{}
	for name, message := range messages {
		terms[name] = func(spot term.Spot) term.Value { return w.unreadCon.OfText(message).On(spot) }
	}
	return w.replace(program, terms)
}

// Invocation returns the number of the function and the arguments, if t is a call in a function from
// WithFunctions. w may be nil.
func (w *World) Invocation(t term.Value) (number int64, args term.Value, ok bool) {
	if w == nil || !t.Is(w.invocationCon) {
		return 0, term.Value{}, false
	}
	return t.Arg(0).Int(), t.Arg(1), true
}

// Unread returns the message of t, if it is from WithFaults, and otherwise "". w may be nil.
func (w *World) Unread(t term.Value) string {
	if w == nil || !t.Is(w.unreadCon) {
		return ""
	}
	return t.Text()
}

// replace returns a program with a closed term, made for its place, for each free use of some names.
func (w *World) replace(program term.Value, terms map[string]func(term.Spot) term.Value) term.Value {
	program, originals := w.distinguish(program, func(name string) bool { return terms[name] != nil })
	var visit func(t term.Value) term.Value
	visit = func(t term.Value) term.Value {
		stacks.Relieve(4)
		switch {
		case t.Is(w.variable) && originals[t.Text()] != "":
			return terms[originals[t.Text()]](t.Spot())
		case t.Suspended():
			return t
		}
		return t.Map(visit)
	}
	return visit(program)
}

// distinguish gives a fresh name to the free uses of the names that are wanted, so that a walk needs to
// know nothing of binders. It returns the program, and the original of each fresh name.
func (w *World) distinguish(program term.Value, wanted func(string) bool) (term.Value, map[string]string) {
	fresh := map[term.Variable]string{}
	originals := map[string]string{}
	for _, use := range term.FreeVariables(program) {
		if use.Con == w.variable && wanted(use.Name) {
			fresh[use] = term.Fresh(use.Name)
			originals[fresh[use]] = use.Name
		}
	}
	return term.RenameVariables(program, fresh), originals
}

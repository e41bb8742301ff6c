package inspect

import (
	"runtime"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// written leads from the terms of a run back to the program as its author wrote
// it. A term keeps its constructor and its place through substitution, but may
// then hold anything that rules build, so it is shown by way of its original.
type written struct {
	lang   *model.Language
	root   term.Value
	cons   map[*term.Con]*model.Con
	values *analysis.ValueTable
	at     map[place][]term.Value // outermost first: a + b + c has two sums at one place
}

type place struct {
	con    *term.Con
	offset int
}

func placeOf(t term.Value) place { return place{t.Con(), t.Offset()} }

func newWritten(lang *model.Language, root term.Value) *written {
	w := &written{lang, root, constructors(lang), analysis.Values(lang), map[place][]term.Value{}}
	for pending := []term.Value{root}; len(pending) > 0; {
		t := pending[0]
		pending = append(pending[1:], parts(t)...)
		if t.Offset() >= 0 {
			w.at[placeOf(t)] = append(w.at[placeOf(t)], t)
		}
	}
	return w
}

// original returns the part of the program that t comes from, or zero.
func (w *written) original(t term.Value) term.Value {
	here := placeOf(t)
	candidates := w.at[here]
	if len(candidates) == 0 {
		return term.Value{}
	}
	index := len(candidates) - 1
	for index > 0 {
		inner := t.Args()
		if len(inner) == 0 || inner[0].Kind() != term.ProgramKind || inner[0].Offset() != here.offset {
			inner = parts(t)
		}
		i := slices.IndexFunc(inner, func(part term.Value) bool { return part.Offset() == here.offset })
		if i < 0 {
			break
		}
		t = inner[i]
		if t.Is(here.con) {
			index--
		}
	}
	return candidates[index]
}

// The bounds on one term of a line.
const (
	maxWidth = 72 // characters
	maxDepth = 12
	maxParts = 80
)

// isValue reports whether h gives back t as it is, to judge by its first parts.
func (w *written) isValue(h *model.Interp, t term.Value) bool {
	flow := w.values.Flow(h)
	if flow == nil {
		return false
	}
	for pending, n := []term.Value{t}, 0; len(pending) > 0 && n < maxParts; pending, n = pending[1:], n+1 {
		t := pending[0]
		if isProxy(t) {
			continue
		}
		if c := w.cons[t.Con()]; c == nil || !c.Sort.Equal(h.Params[0]) {
			pending = append(pending, parts(t)...)
		} else if evaluated, ok := flow.Evaluated(c); !ok {
			return false
		} else {
			for i, arg := range t.Args() {
				if evaluated[i] {
					pending = append(pending, arg)
				}
			}
		}
	}
	return true
}

// plain reports whether t is a small value that says more than the name it replaced.
func (w *written) plain(t term.Value) bool {
	for pending, n := []term.Value{t}, 0; len(pending) > 0; pending, n = append(pending[1:], parts(pending[0])...), n+1 {
		c := w.cons[pending[0].Con()]
		if n == maxParts/4 || c == nil || c.Hidden || c.Opaque || c.Variable || holdsCell(c) || isProxy(pending[0]) {
			return false
		}
	}
	return w.isValue(w.lang.Run, t)
}

// subject returns the text of an original, with the plain values that its names have in t.
func (w *written) subject(original, t term.Value) string {
	text := []rune(oneLine(w.lang.Grammar.FormatInline(w.merge(original, t, 0))))
	if len(text) > maxWidth {
		return string(text[:maxWidth-1]) + "…"
	}
	return string(text)
}

// oneLine joins the lines of a notation that has raw text in it.
func oneLine(text string) string { return strings.ReplaceAll(text, "\n", "↵") }

var ellipsis = notation.Placeholder("…")

func (w *written) merge(original, t term.Value, depth int) term.Value {
	switch {
	case original.Con().Variable && original != t && w.plain(t):
		return t
	case !original.Compound() || original.Written() != original:
		return original
	case original.Kind() == term.ProgramKind && depth > maxDepth:
		return ellipsis
	case !t.Is(original.Con()):
		t = original
	}
	if original.Kind() == term.ProgramKind {
		depth++
	}
	args := slices.Clone(original.Args())
	for i := range args {
		if !w.needsName(original, i) {
			args[i] = w.merge(args[i], t.Arg(i), depth)
		}
	}
	return original.With(args...)
}

// needsName reports whether t's notation lets only a name stand in operand i.
func (w *written) needsName(t term.Value, i int) bool {
	c := w.cons[t.Con()]
	return c != nil && len(c.Forms) > 0 && slices.ContainsFunc(c.Forms[0].Items, func(item notation.Item) bool {
		return item.Operand == i && anyItem([]notation.Item{item}, func(inner notation.Item) bool { return inner.Via != nil })
	})
}

// result returns the text of a value, without the constructs that programs cannot write.
func (w *written) result(v term.Value) string {
	room := maxParts
	var visible func(term.Value) term.Value
	visible = func(v term.Value) term.Value {
		c := w.cons[v.Con()]
		switch room--; {
		case c != nil && c.Opaque, v.Written() != v:
			return v
		case c != nil && (c.Hidden && !holdsCell(c) && !isProxy(v) || room < 0 && v.Compound()):
			return ellipsis
		}
		if !isReadable(v) {
			return ellipsis
		}
		return v.Map(visible)
	}
	return oneLine(w.lang.Grammar.FormatBrief(visible(v), maxWidth))
}

// isProxy reports whether t stands for the data of an input, which is read only when something looks into it.
func isProxy(t term.Value) bool {
	proxy, _ := term.ProxyOf(t)
	return proxy != nil
}

// isReadable reports whether the operands of t can be had. Data may lack a field that no program
// asks for, and that must not end a run only because it is watched.
func isReadable(t term.Value) (readable bool) {
	if !isProxy(t) {
		return true
	}
	defer func() {
		recovered := recover()
		_, isFault := recovered.(error)
		_, isBug := recovered.(runtime.Error)
		if recovered != nil && (isBug || !isFault) {
			panic(recovered)
		}
	}()
	t.Args()
	return true
}

// holdsCell reports whether c is a location, which prints as <ref>.
func holdsCell(c *model.Con) bool {
	return len(c.Operands) == 1 && c.Operands[0].Sort.Kind.Mutable()
}

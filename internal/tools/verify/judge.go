package verify

import (
	"context"
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/analysis"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/sugar"
	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// A judge gives a program to each implementation, and compares their answers.
type judge struct {
	lang      *model.Language
	derived   pair
	others    []pair // for the interpretations that neither check nor run programs
	desugarer *translate.Desugarer
	generated *driver // may be nil

	translator *interp.Translator

	endless map[*term.Con]bool // the sugar whose translation has no end
	sugar   map[*term.Con]bool
}

// A pair runs an interpretation by derived rules and by desugaring.
type pair struct {
	name               string
	derived, desugared *interpreter
}

func newPair(lang *model.Language) pair {
	return pair{lang.Run.Name, newInterpreter(lang, interp.Options{}), newInterpreter(lang, interp.Options{Desugar: true})}
}

func newJudge(lang *model.Language) *judge {
	j := &judge{
		lang: lang, derived: newPair(lang), desugarer: translate.NewDesugarer(handle.Of[translate.Language](lang)),
		translator: interp.NewTranslator(lang), endless: map[*term.Con]bool{}, sugar: map[*term.Con]bool{},
	}
	effects := analysis.Effects(lang)
	within := func(h, from *model.Interp) bool { return h == from || effects.Reaches(from, h) }
	byHand := func(from *model.Interp, c *model.Con) bool {
		return sugar.Defines(c) && slices.ContainsFunc(lang.Interps, func(h *model.Interp) bool {
			return h.Rules[c] != nil && !h.Rules[c].Derived && within(h, from)
		})
	}
	phases := lang.Phases()
	for _, g := range sugar.Groups(lang) {
		for _, c := range g.Cons {
			j.sugar[c.Con], j.endless[c.Con] = true, g.Endless
		}
	}
	for _, h := range lang.Interps {
		// Type rules that the language does not apply would unfold endless sugar for ever.
		if h == sugar.Typing(lang) {
			continue
		}
		if len(j.sugar) == 0 || len(h.Params) > 1 || !h.Params[0].Equal(lang.Start) || h == lang.Run || slices.Contains(phases, h) ||
			slices.ContainsFunc(lang.Cons, func(c *model.Con) bool { return byHand(h, c) }) {
			continue
		}
		other := *lang
		other.Run = h
		j.others = append(j.others, newPair(&other))
	}
	return j
}

// A verdict is what the comparisons of one program showed.
type verdict struct {
	outcome Outcome // by the derived rules
	stopped bool    // some implementation hit a limit, and was not compared
	costly  bool    // the same, leaving generated code aside
	fault   *Counterexample
}

func (j *judge) judge(ctx context.Context, text, input string) (verdict, error) {
	bounded, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	reference, p := answer(bounded, j.derived.derived, text, input)
	v := verdict{outcome: reference.Outcome}
	note := func(aspect string, names [2]string, a, b Answer) {
		v.stopped = v.stopped || a.Outcome == Stopped || b.Outcome == Stopped
		if aspect != "" && v.fault == nil {
			if aspect == "the value" && a.Value == b.Value {
				a.Value, b.Value = j.spell(a.value), j.spell(b.value)
			}
			v.fault = &Counterexample{Program: text, Input: input, Aspect: aspect, Names: names, Answers: [2]Answer{a, b}}
		}
	}
	if reference.Outcome == Unreadable {
		return v, ctx.Err()
	}
	names := [2]string{"derived rules", "desugaring"}
	own, program := reference, term.Value{}
	if p != nil {
		own, program = checked(j.derived.derived, p, nil), p.Term()
	} else {
		program, _ = j.derived.derived.Parse("", text)
	}
	translatable := len(j.sugar) > 0 && !j.incomplete(program)
	if translatable && treeSize(j.desugarer.Desugar(program), map[term.Value]int{}) > maxTranslation {
		translatable, v.stopped = false, true
	}
	if translatable && len(j.derived.derived.Phases) > 0 {
		translated := j.checkTranslation(bounded, program)
		note(j.differ(own, translated), names, own, translated)
	}
	v.stopped = v.stopped || reference.Outcome == Stopped
	if reference.Outcome == Crashed {
		note("a crash", names, reference, reference)
	}
	if translatable && p != nil && reference.Outcome != Stopped {
		desugared, _ := answer(bounded, j.derived.desugared, text, input)
		note(j.differ(reference, desugared), names, reference, desugared)
		for _, other := range j.others {
			a, _ := answer(bounded, other.derived, text, input)
			b, _ := answer(bounded, other.desugared, text, input)
			note(j.differ(a, b), [2]string{"derived rules of " + other.name, other.name + " by desugaring"}, a, b)
		}
	}
	v.costly = v.stopped
	if j.generated != nil && v.fault == nil {
		answers, err := j.generated.ask(ctx, text, input)
		if err != nil {
			return v, err
		}
		note(differExactly(reference, answers[0]), [2]string{"derived rules", "generated code"}, reference, answers[0])
		note(differExactly(answers[0], answers[1]), [2]string{"generated code", "its second run"}, answers[0], answers[1])
	}
	return v, ctx.Err()
}

// spell returns the translation of a value with its functions written out.
func (j *judge) spell(v term.Value) string {
	if translated := j.desugarer.Desugar(v); treeSize(translated, map[term.Value]int{}) <= maxTranslation {
		return j.lang.Grammar.Format(translated)
	}
	return j.lang.Grammar.FormatBrief(v, printed)
}

// maxTranslation bounds the size of a translation. Rules that copy their operands
// make it exponential in that of the program.
const maxTranslation = 4000

// treeSize counts the constructs of v, shared or not, up to just over maxTranslation.
func treeSize(v term.Value, known map[term.Value]int) int {
	if !v.Compound() {
		return 1
	}
	if known[v] == 0 {
		n := 1
		for _, part := range v.Args() {
			n += treeSize(part, known)
		}
		known[v] = min(n, maxTranslation+1)
	}
	return known[v]
}

// checkTranslation returns the answer of checking the translation of a program.
func (j *judge) checkTranslation(ctx context.Context, program term.Value) Answer {
	l := j.derived.derived
	p, err := lift.CompileTerm(l.Language, j.translator.Translate(program), anyTerm, config(ctx))
	return checked(l, p, err)
}

// incomplete reports whether some sugar in v lacks an inferred operand.
func (j *judge) incomplete(v term.Value) bool {
	return slices.ContainsFunc(v.Args(), func(part term.Value) bool {
		return part.Kind() == term.CellKind && j.sugar[v.Con()] || j.incomplete(part)
	})
}

// differInCourse names what two answers disagree on short of their results, and
// reports whether the results are left to compare.
func differInCourse(a, b Answer) (aspect string, rest bool) {
	switch {
	case a.Outcome == Crashed || b.Outcome == Crashed:
		return "a crash", false
	case a.Outcome == Stopped && strings.HasPrefix(b.Output, a.Output), b.Outcome == Stopped && strings.HasPrefix(a.Output, b.Output):
		return "", false
	case (a.Outcome == Refused) != (b.Outcome == Refused):
		return "the type", false
	case a.Output != b.Output:
		return "the output", false
	case a.Outcome != b.Outcome:
		return "failure", false
	}
	return "", true
}

// differ names what the derived rules and desugaring disagree on, or returns "".
// They may refuse a program in different words. So may they say that it is stuck, since
// that tells of a rule, which a derivation may have merged with others.
func (j *judge) differ(a, b Answer) string {
	switch aspect, rest := differInCourse(a, b); {
	case !rest:
		return aspect
	case a.Outcome == Failed && a.Message != b.Message && (a.stuck == nil || b.stuck == nil):
		return "the message"
	case !a.typ.IsZero() && !j.alike(a.typ, b.typ):
		return "the type"
	case !a.value.IsZero() && !j.alike(a.value, b.value):
		return "the value"
	}
	return ""
}

// differExactly names what two implementations of the same rules disagree on.
func differExactly(a, b Answer) string {
	switch aspect, rest := differInCourse(a, b); {
	case !rest:
		return aspect
	case a.Type != b.Type:
		return "the type"
	case a.Value != b.Value:
		return "the value"
	case a.Message != b.Message:
		return "the message"
	case a.Outcome == Refused && a.Position != b.Position:
		return "the place of the error"
	}
	return ""
}

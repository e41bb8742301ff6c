package inspect

import (
	"context"
	"errors"

	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/inputs"
	"github.com/slift-lang/slift/lift/command"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
	"github.com/slift-lang/slift/translate"
)

// maxTranslation is how many constructs a printed translation may have. A rule
// that copies an operand doubles it at each level of nesting.
const maxTranslation = 5_000_000

// Desugar returns a program translated to the host or, if once, with only its
// outermost sugars translated, by one rule each. It checks the program first,
// since a rule may need the type of an operand.
func Desugar(ctx context.Context, lang *model.Language, given inputs.Given, file *source.File, once bool) (string, error) {
	e, err := given.Environment(lang, interp.Options{})
	if err != nil {
		return "", err
	}
	p, err := e.Compile(ctx, file, command.Limits)
	if err != nil {
		return "", err
	}
	d, t := translate.NewDesugarer(handle.Of[translate.Language](lang)), p.Term()
	if once {
		t = stepOutermost(d, t)
	} else {
		t, err = d.DesugarBounded(t)
	}
	tooLarge, refused := errors.AsType[*translate.SizeError](err)
	if refused {
		return "", source.Errorf(file.At(max(tooLarge.Offset, 0)), "%v", tooLarge)
	}
	if size(t, map[term.Value]int{}) > maxTranslation {
		return "", source.Errorf(file.At(0), "the translation is larger than the limit of %d constructs, because rules copy their operands", maxTranslation)
	}
	return lang.Grammar.Format(t), nil
}

func stepOutermost(d *translate.Desugarer, t term.Value) term.Value {
	if result, ok := d.Step(t); ok {
		return result
	}
	return t.Map(func(part term.Value) term.Value { return stepOutermost(d, part) })
}

// size counts each copy of a shared part, up to just past maxTranslation.
func size(t term.Value, known map[term.Value]int) int {
	if known[t] == 0 {
		n := 1
		for _, part := range parts(t) {
			n = min(n+size(part, known), maxTranslation+1)
		}
		known[t] = n
	}
	return known[t]
}

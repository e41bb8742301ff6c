package meta

import (
	"slices"

	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A damage is what the faults so far have made doubtful. Nothing more
// is said about it, so that one mistake gives one message.
type damage struct {
	incomplete bool // a module is missing, so that no name can be trusted
	// spoilt holds the names that a faulty declaration may have been about.
	spoilt         map[string]bool
	spoiltTokens   []string            // those of the faulty notations
	spoiltNotation bool                // no quotation can be trusted to read as it should
	spoiltHiding   bool                // a notation in conflict may have been meant to be hidden
	conflicted     map[source.Pos]bool // the notations whose conflict is reported
	// miscounts holds each fault in a number of operands, with the name that takes them.
	miscounts map[*source.Error]string
	// doubted holds the names whose own declaration may have the wrong number of operands.
	doubted map[string]bool
}

func newDamage() damage {
	return damage{spoilt: map[string]bool{}, conflicted: map[source.Pos]bool{}, miscounts: map[*source.Error]string{}, doubted: map[string]bool{}}
}

// spoil notes what a declaration with a syntax error may have said.
func (d *damage) spoil(broken *syntax.Broken) {
	switch {
	case broken.Keyword == "import":
		d.incomplete = true
	case broken.Keyword == "hide" || broken.Keyword == "keep":
		d.spoiltHiding = true
	case broken.Keyword == "syntax":
		d.spoilNotation(broken)
	case settings.Starts(broken.Keyword):
		d.spoiltNotation = true
	default:
		d.spoilt[broken.Name] = true
		for _, name := range broken.Others {
			d.spoilt[name] = true
		}
	}
}

// spoilNotation keeps the quotations that may use a faulty notation from being read.
func (d *damage) spoilNotation(notation syntax.Decl) {
	tokens := syntax.Spellings(notation)
	d.spoiltTokens = append(d.spoiltTokens, tokens...)
	d.spoiltNotation = d.spoiltNotation || len(tokens) == 0
}

// mayBeSpoilt reports whether a quotation may use a notation that is at fault.
func (d *damage) mayBeSpoilt(text string) bool {
	return d.spoiltNotation || syntax.Spells(text, d.spoiltTokens)
}

// withoutFollowers returns faults less those that count the operands of a name which is doubted.
func (d *damage) withoutFollowers(faults source.Errors) source.Errors {
	return slices.DeleteFunc(faults, func(fault *source.Error) bool {
		name, counts := d.miscounts[fault]
		return counts && d.doubted[name]
	})
}

package lift

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// Union returns a language with the constructs of all the given ones, which must
// run the same sort by the same interpretation. Packages that were generated with
// one shared runtime have a module that they both import in common; where they
// give a construct different rules, those of the first count. So do its
// comments, its spelling of names and whether it reserves its keywords; any other
// setting of the notation is that of the first language that declares it.
func Union(name string, languages ...*Language) (*Language, error) {
	if len(languages) == 0 {
		return nil, errors.New("a union needs a language")
	}
	first := languages[0]
	u := &Language{
		Name: name, Start: first.Start, Result: first.Result, Run: first.Run, Check: first.Check, Variable: first.Variable, InputScope: first.InputScope,
		Rules: map[*Interp]func(Term) Term{}, joined: true, Staging: joinStagings(languages),
	}
	spec, owners, named := first.Grammar().Spec(), map[*term.Con]*Language{}, map[string]*Language{}
	spec.Cons, spec.Forms = nil, nil
	for _, l := range languages {
		if l.Engine != nil {
			return nil, fmt.Errorf("%s does not run by algebras, so it cannot be joined", l.Name)
		} else if l.Run != u.Run || l.Check != u.Check {
			return nil, fmt.Errorf("%s and %s do not run and check programs by the same interpretations", first.Name, l.Name)
		}
		for _, c := range l.Cons {
			if other := named[c.Name]; owners[c] == nil && other != nil {
				return nil, fmt.Errorf("%s and %s have different constructors named %s", other.Name, l.Name, c.Name)
			} else if owners[c] == nil {
				owners[c], named[c.Name], u.Cons = l, l, append(u.Cons, c)
			}
		}
		own := l.Grammar().Spec()
		spec.Cons, u.Phases = appendNew(spec.Cons, own.Cons), appendNew(u.Phases, l.Phases)
		joinSettings(&spec, own)
		for _, f := range own.Forms {
			if owners[f.Con] == l {
				spec.Forms = append(spec.Forms, f)
			}
		}
		for _, computed := range l.Computed {
			if owners[computed.Con] == l {
				u.Computed = append(u.Computed, computed)
			}
		}
		u.Effects = slices.Concat(l.Effects, u.Effects)
		u.Externs = u.Externs || l.Externs
		u.Compiled = u.Compiled || l.Compiled
		for h := range maps.Keys(l.Rules) {
			u.Rules[h] = func(t Term) Term {
				if owner := owners[t.Con()]; owner != nil && owner.Rules[h] != nil {
					return owner.Rules[h](t)
				}
				return t
			}
		}
	}
	grammar, conflicts := notation.New(spec)
	if len(conflicts) > 0 {
		return nil, fmt.Errorf("the notations of %s conflict: %s", name, conflicts[0].Message)
	}
	u.Grammar = func() *notation.Grammar { return grammar }
	u.GoTypes = func() map[string][]*term.Con { return joinGoTypes(languages) }
	return u, nil
}

// joinGoTypes returns the constructors for Go's data of the first language that has some for each kind.
// It leaves out any that another language has too, and whose rules there are not ready for such data.
func joinGoTypes(languages []*Language) map[string][]*term.Con {
	own := make([]map[string][]*term.Con, len(languages))
	for i, l := range languages {
		if l.GoTypes != nil {
			own[i] = l.GoTypes()
		}
	}
	joined := map[string][]*term.Con{}
	for _, declared := range slices.Backward(own) {
		maps.Copy(joined, declared)
	}
	for i, l := range languages {
		maps.DeleteFunc(joined, func(word string, cons []*term.Con) bool {
			value := cons[len(cons)-1]
			return value.Compound() && slices.Contains(l.Cons, value) && !slices.Equal(own[i][word], cons)
		})
	}
	return joined
}

// joinSettings gives spec the settings that the forms of another language may rely on,
// unless spec has made its own choice.
func joinSettings(spec *notation.Spec, other notation.Spec) {
	spec.Soft = appendNew(slices.Clip(spec.Soft), other.Soft)
	spec.Ungrouped = appendNew(slices.Clip(spec.Ungrouped), other.Ungrouped)
	spec.Reserved = spec.Reserved || other.Reserved
	spec.Caseless = spec.Caseless || other.Caseless
	spec.Capitalised = spec.Capitalised || other.Capitalised
	spec.Resugarings = slices.Concat(spec.Resugarings, other.Resugarings)
	spec.Layout.Line = cmp.Or(spec.Layout.Line, other.Layout.Line)
	if spec.Layout.Indent == "" {
		spec.Layout.Indent = other.Layout.Indent
		spec.Layout.Dedent = other.Layout.Dedent
	}
	for _, quotes := range other.Strings {
		if !slices.ContainsFunc(spec.Strings, func(own notation.Quotes) bool { return own.Open == quotes.Open }) {
			spec.Strings = append(slices.Clip(spec.Strings), quotes)
		}
	}
	nouns := map[string]string{}
	maps.Copy(nouns, other.Nouns)
	maps.Copy(nouns, spec.Nouns)
	spec.Nouns = nouns
}

func appendNew[T comparable](list, more []T) []T {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// A Construct is a constructor whose meaning is written in Go.
type Construct struct {
	// Con must have been through term.Declare.
	Con *term.Con
	// Forms are its notations, if it has any; their Con may be left nil.
	Forms []notation.Form
	// Rules gives its meaning under each interpretation: a Rule, or a term of
	// other constructs. The result of running it must be a value that those have.
	Rules map[*Interp]func(t Term) Term
}

// Extend returns l with more constructs.
func (l *Language) Extend(constructs ...Construct) (*Language, error) {
	more := &Language{Name: "the extension", Run: l.Run, Check: l.Check, Rules: map[*Interp]func(Term) Term{}}
	var spec notation.Spec
	for _, c := range constructs {
		for _, h := range append([]*Interp{l.Run}, l.Phases...) {
			if c.Rules[h] == nil && c.Con.Sort.Equal(l.Start) {
				return nil, fmt.Errorf("%s has no rule for %s", c.Con.Name, h.Name)
			}
		}
		more.Cons = append(more.Cons, c.Con)
		for _, f := range c.Forms {
			f.Con = c.Con
			spec.Forms = append(spec.Forms, f)
		}
		for h := range c.Rules {
			more.Rules[h] = func(t Term) Term {
				if rule := constructs[slices.Index(more.Cons, t.Con())].Rules[h]; rule != nil {
					return rule(t)
				}
				return t
			}
		}
	}
	spec.Cons = more.Cons
	// The union finds the conflicts, with the rest of the notation in view.
	more.Grammar = sync.OnceValue(func() *notation.Grammar {
		g, _ := notation.New(spec)
		return g
	})
	return Union(l.Name, l, more)
}

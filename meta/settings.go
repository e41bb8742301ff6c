package meta

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/forms"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
)

// A setting is a choice, with the declaration that makes it.
type setting struct {
	*syntax.Setting
	settings.Choice
}

// agrees reports whether two choices of one subject can both hold.
func (s setting) agrees(other setting) bool { return s.Value == other.Value || s.Joins && other.Joins }

// collectSettings reads the settings of all modules, and gives the language those that stand.
func (r *resolver) collectSettings() {
	subjects := map[string]int{}
	each(r, func(m *module, d *syntax.Setting) {
		if d.Word == model.GoWord {
			return
		}
		choices, fault := settings.Read(d, func(name syntax.Name) string { return r.settingSubject(m, d, name) })
		if fault != nil {
			r.errs = append(r.errs, fault)
			r.spoiltNotation = true
		}
		for _, c := range choices {
			i, known := subjects[c.Subject]
			if !known {
				i = len(r.settings)
				subjects[c.Subject] = i
				r.settings = append(r.settings, nil)
			}
			r.settings[i].add(m, setting{d, c}).override = true
		}
	})
	for _, subject := range r.settings {
		r.checkAgreement(subject)
	}
	r.lang.Settings = specOf(r.standingSettings(r.main))
}

// settingSubject is settingSort, but a noun may also be that of a constructor.
func (r *resolver) settingSubject(m *module, d *syntax.Setting, name syntax.Name) string {
	if d.Word == "noun" && m.peek(sortKind, name.Text) == nil && m.peek(conKind, name.Text) != nil {
		return r.lookup(m, conKind, name).con.Name
	}
	return r.settingSort(m, name)
}

// settingSort returns the final name of a sort that a setting of m names, or "".
func (r *resolver) settingSort(m *module, name syntax.Name) string {
	if m.builtinSort(name.Text) != nil {
		r.errorf(name.Pos, "%s is a built-in sort, but one that is declared with \"sort\" is wanted here", name.Text)
		return ""
	}
	s := r.lookup(m, sortKind, name)
	if s == nil {
		return ""
	}
	return s.sort.Name
}

// checkAgreement refuses different choices of one subject, within a module or in two that stand.
func (r *resolver) checkAgreement(subject layers[setting]) {
	for _, l := range subject {
		first := l.decls[0]
		i := slices.IndexFunc(l.decls, func(s setting) bool { return !s.agrees(first) })
		if i >= 0 {
			r.errorf(l.decls[i].Pos, "%s cannot be given in two ways; the other is at %s", first.Subject, model.Cite(first.Pos, "it is first given here"))
		}
	}
	standing := subject.standing(r.main)
	for _, l := range standing {
		first, other := standing[0].decls[0], l.decls[0]
		// Modules that do not know each other have all their comments, even if one has none.
		if !first.agrees(other) && !first.Joins && !other.Joins {
			layers[setting]{standing[0], l}.only(r, first.Subject, "choose one in a module that imports both")
			return
		}
	}
}

// standingSettings returns the choices that hold for m's programs and quotations.
func (r *resolver) standingSettings(m *module) []setting {
	var all []setting
	for _, subject := range r.settings {
		standing := subject.standing(m)
		for _, l := range standing {
			for _, s := range l.decls {
				first := standing[0].decls[0]
				if s.Joins || s.Setting == first.Setting {
					all = append(all, s)
				}
			}
		}
	}
	return all
}

func specOf(standing []setting) notation.Spec {
	choices := make([]settings.Choice, len(standing))
	for i, s := range standing {
		choices[i] = s.Choice
	}
	return settings.Spec(choices)
}

// placeOfSetting returns the place of the setting without which the notation of cons
// would not have a conflict that is no form's, or else the start of the main module.
func (r *resolver) placeOfSetting(cons []*model.Con, message string) source.Pos {
	standing := r.standingSettings(r.main)
	for _, suspect := range slices.Backward(standing) {
		others := slices.DeleteFunc(slices.Clone(standing), func(s setting) bool { return s.Setting == suspect.Setting })
		_, conflicts := forms.SpecOf(cons, specOf(others)).Build()
		if !slices.ContainsFunc(conflicts, func(c forms.Conflict) bool { return c.Message == message }) {
			return suspect.Pos
		}
	}
	return r.main.File.At(0)
}

// warnOfUnusedTokens warns of each token that a setting names and no form has.
func (r *resolver) warnOfUnusedTokens() {
	var tokens []string
	for _, s := range r.standingSettings(r.main) {
		if s.Token.Text == "" || len(r.lang.Unmet) > 0 {
			continue
		}
		if tokens == nil {
			for _, c := range r.lang.Cons {
				tokens = append(tokens, c.Tokens()...)
			}
		}
		same := func(t string) bool {
			return t == s.Token.Text || r.lang.Settings.Caseless && strings.EqualFold(t, s.Token.Text)
		}
		if !slices.ContainsFunc(tokens, same) {
			r.lang.Warnings.Addf(s.Token.Pos, "warning: no notation has the token %q%s", s.Token.Text, source.Suggest(s.Token.Text, slices.Values(tokens)))
		}
	}
}

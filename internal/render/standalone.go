package render

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/loop"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/settings"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/term"
)

// Standalone returns the whole of lang as one module, with no import and no
// translation rule. It leaves out the hidden constructors, the functions and the
// effects that no rule of a visible constructor comes to use.
func Standalone(lang *model.Language) string {
	used := reach(lang)
	lang = used.trimmed()
	n := rename(lang, used)
	parts := []string{comment(lang.Main().Doc) + "module " + moduleName(lang.Main().Name) + "\n" + n.settings(lang, n.nouns(lang, used.cons))}
	add := func(text string) {
		if text != "" {
			parts = append(parts, text)
		}
	}

	var sorts, interps, effects strings.Builder
	for _, s := range lang.Sorts {
		sorts.WriteString(comment(s.Doc) + required(lang, s.Decl) + "sort " + s.Name + "\n")
	}
	for _, h := range lang.Interps {
		interps.WriteString(comment(h.Doc) + required(lang, h.Decl) + "interp " + n.interp(h) + " : " + arrow(mapped(h.Params, (*term.Sort).String), h.Result) + "\n")
		if len(h.After) > 0 {
			interps.WriteString("interp " + n.interp(h) + " after " + strings.Join(mapped(h.After, n.interp), ", ") + "\n")
		}
	}
	for _, e := range lang.Effects {
		if used.effects[e] {
			effects.WriteString(comment(e.Doc) + required(lang, e.Decl) + n.effectDecl(e))
		}
	}
	add(sorts.String())
	add(interps.String())
	add(effects.String())
	for _, h := range lang.Interps {
		if used.defaults[h] {
			add(n.defaultRule(h))
		}
	}
	for _, f := range lang.Funcs {
		if used.funcs[f] && !loop.Opens(f) {
			add(comment(f.Doc) + required(lang, f.Decl) + n.functionDecl(f))
		}
	}

	byCon := map[*term.Con]*model.Con{}
	for _, c := range lang.Cons {
		byCon[c.Con] = c
	}
	var hidden strings.Builder
	for _, c := range withHelpers(lang) {
		if !used.cons[c] {
			continue
		}
		add(n.constructor(lang, c, byCon) + n.resugarings(used, c))
		if c.Hidden {
			hidden.WriteString("hide " + n.con(c) + "\n")
		}
	}
	add(n.goTypes(lang, used))
	add(hidden.String())
	return strings.Join(parts, "\n")
}

// goTypes returns the declarations of what Go's data is, for the kinds whose constructors are kept.
func (n *names) goTypes(lang *model.Language, used *usage) string {
	text := ""
	for _, declared := range lang.GoTypes {
		if !slices.ContainsFunc(declared.Cons(), func(c *model.Con) bool { return !used.cons[c] }) {
			text += model.GoWord + " " + declared.Kind + " " + strings.Join(mapped(declared.Cons(), n.con), " ") + "\n"
		}
	}
	return text
}

var plainModuleName = regexp.MustCompile(`^[a-zA-Z]\w*$`)

func moduleName(name string) string {
	if plainModuleName.MatchString(name) && name != "let" {
		return name
	}
	return strconv.Quote(name)
}

// settings returns the declarations of how programs start and how they are written.
func (n *names) settings(lang *model.Language, nouns map[string]string) string {
	text := ""
	if lang.Run != nil && (n.interp(lang.Run) != model.Evaluation || lang.Check != lang.Interp(model.Typing) ||
		lang.Check != nil && n.interp(lang.Check) != model.Typing) {
		check := "none"
		if lang.Check != nil {
			check = n.interp(lang.Check)
		}
		text = "start " + lang.Start.Name + " run " + n.interp(lang.Run) + " check " + check + "\n"
	}
	spec := lang.Settings
	spec.Nouns = nouns
	for _, line := range settings.Write(spec) {
		text += line + "\n"
	}
	return text
}

// nouns returns those of the sorts, and of the constructors that are kept.
func (n *names) nouns(lang *model.Language, kept map[*model.Con]bool) map[string]string {
	declared := lang.Settings.Nouns
	nouns := map[string]string{}
	for _, s := range lang.Sorts {
		if declared[s.Name] != "" {
			nouns[s.Name] = declared[s.Name]
		}
	}
	for _, c := range lang.Cons {
		if kept[c] && declared[c.Name] != "" {
			nouns[n.con(c)] = declared[c.Name]
		}
	}
	return nouns
}

// required returns the word that marks a declaration which no module provides, or "".
func required(lang *model.Language, d model.Decl) string {
	if slices.ContainsFunc(lang.Unmet, func(r model.Requirement) bool { return r.Pos == d.Pos }) {
		return "require "
	}
	return ""
}

func (n *names) constructor(lang *model.Language, c *model.Con, byCon map[*term.Con]*model.Con) string {
	text := comment(Doc(c)) + required(lang, c.Decl)
	if c.Abbreviation {
		text += n.alias(c)
	} else {
		text += n.signature(c) + n.binds(lang, c)
	}
	if c.Variable {
		text += "variable " + n.con(c) + "\n"
	}
	for _, form := range c.Forms {
		text += n.syntax(c, form, byCon)
	}
	for _, h := range lang.Interps {
		rule := h.Rules[c]
		if rule != nil && !rule.Default {
			text += n.rule(rule)
		}
	}
	return text
}

// A usage holds what a standalone module needs.
type usage struct {
	lang    *model.Language
	cons    map[*model.Con]bool
	funcs   map[*model.Func]bool
	effects map[*model.Effect]bool
	// defaults holds the interpretations whose default rule some constructor takes.
	defaults map[*model.Interp]bool
}

func reach(lang *model.Language) *usage {
	u := &usage{lang, map[*model.Con]bool{}, map[*model.Func]bool{}, map[*model.Effect]bool{}, map[*model.Interp]bool{}}
	for _, c := range lang.Cons {
		if !c.Hidden || c.Variable {
			u.con(c)
		}
	}
	// The embedding program sees these, whether or not a rule uses them.
	for _, f := range lang.Funcs {
		if f.Extern {
			u.function(f)
		}
	}
	for _, e := range lang.Effects {
		if e.Extern {
			u.effect(e)
		}
	}
	// Only Go's data makes these, and only a Go program's functions let a program write them.
	for _, declared := range lang.GoTypes {
		if declared.Kind == "named" || declared.Kind == "calls" {
			for _, c := range declared.Cons() {
				u.con(c)
			}
		}
	}
	u.resugarings()
	return u
}

func (u *usage) con(c *model.Con) {
	if u.cons[c] || c.Container() {
		return
	}
	u.cons[c] = true
	if c.Abbreviation {
		u.clauses(c.Translation)
	}
	for _, h := range u.lang.Interps {
		if rule := h.Rules[c]; rule != nil {
			u.clauses(rule.Clauses)
			if rule.Default {
				u.defaultRule(h)
			}
		}
	}
	for _, computed := range c.Computed {
		if computed.Func != nil {
			u.function(computed.Func)
		}
	}
	for _, form := range c.Forms {
		u.items(form.Items)
	}
}

func (u *usage) defaultRule(h *model.Interp) {
	if !u.defaults[h] {
		u.defaults[h] = true
		u.clauses([]*model.Clause{h.Default})
	}
}

func (u *usage) items(items []notation.Item) {
	for _, item := range items {
		if item.Via != nil {
			u.con(u.lang.Cons[slices.IndexFunc(u.lang.Cons, func(c *model.Con) bool { return c.Con == item.Via })])
		}
		u.items(item.Items)
	}
}

func (u *usage) function(f *model.Func) {
	if !u.funcs[f] {
		u.funcs[f] = true
		u.clauses(f.Clauses)
		u.effect(f.Effect)
	}
}

func (u *usage) effect(e *model.Effect) {
	if e != nil && !u.effects[e] {
		u.effects[e] = true
		model.Walk(e.Initial, u.visit)
	}
}

func (u *usage) clauses(clauses []*model.Clause) {
	for _, clause := range clauses {
		for _, e := range append([]model.Expr{clause.Guard, clause.Body}, clause.Patterns...) {
			model.Walk(e, u.visit)
		}
	}
}

func (u *usage) visit(e model.Expr) bool {
	switch e := e.(type) {
	case *model.Build:
		u.con(e.Con)
	case *model.Call:
		u.function(e.Func)
		if e.Caught() != nil {
			u.function(e.Caught().Func)
		}
	case *model.Lit:
		if e.Spelt() != nil {
			u.function(e.Spelt().Func)
		}
	case *model.Match:
		for _, b := range e.Branches {
			model.Walk(b.Pattern, u.visit)
		}
	}
	return true
}

// rename settles the clashes among the declarations of different modules. What
// programs or the embedding program know by name chooses first.
func rename(lang *model.Language, used *usage) *names {
	n := &names{map[*model.Con]string{}, map[*model.Func]string{}, map[*model.Effect]string{}, map[*model.Interp]string{}}
	upper, effects := nameSpace{}, nameSpace{}
	// A function of this name would take the message of a let for its argument.
	lower := nameSpace{"else": 1}
	for _, f := range model.Builtins {
		if used.funcs[f] {
			lower[f.Name] = 1
		}
	}
	for _, first := range []bool{true, false} {
		for _, c := range lang.Cons {
			if used.cons[c] && c.Hidden != first {
				n.cons[c] = upper.claim(c.Name)
			}
		}
		for _, h := range lang.Interps {
			if first {
				n.interps[h] = upper.claim(h.Name)
			}
		}
		for _, f := range lang.Funcs {
			if used.funcs[f] && f.Extern == first {
				n.funcs[f] = lower.claim(f.Name)
			}
		}
		for _, e := range lang.Effects {
			if used.effects[e] && e.Extern == first {
				n.effects[e] = effects.claim(e.Name)
			}
		}
	}
	return n
}

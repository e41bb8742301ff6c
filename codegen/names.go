package codegen

import (
	"go/token"
	"go/types"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/ir"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/lift/term"
)

// A namespace hands out Go identifiers that differ from each other, from those of
// its parent, and from Go's own.
type namespace struct {
	parent *namespace
	taken  map[string]int // the last number tried after each name
}

func newNamespace(reserved ...string) *namespace {
	n := &namespace{taken: map[string]int{}}
	for _, name := range reserved {
		n.taken[name] = 1
	}
	return n
}

func (n *namespace) has(name string) bool {
	return n != nil && (n.taken[name] > 0 || n.parent.has(name))
}

// fresh returns an identifier as like the hint as it can be.
func (n *namespace) fresh(hint string) string {
	base := identifier(hint)
	name, separator := base, ""
	if last, _ := utf8.DecodeLastRuneInString(base); unicode.IsDigit(last) {
		separator = "_"
	}
	for n.has(name) || token.IsKeyword(name) || types.Universe.Lookup(name) != nil {
		n.taken[base] = max(n.taken[base], 1) + 1
		name = base + separator + strconv.Itoa(n.taken[base])
	}
	n.taken[name] = max(n.taken[name], 1)
	return name
}

// identifier returns a name with "_" for each character that Go would refuse.
func identifier(name string) string {
	name = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return '_'
	}, strings.TrimLeft(name, "@_"))
	if first, _ := utf8.DecodeRuneInString(name); !unicode.IsLetter(first) {
		return "v" + name
	}
	return name
}

// exported returns a name in upper camel case.
func exported(name string) string {
	var out strings.Builder
	for _, word := range strings.FieldsFunc(name, func(r rune) bool { return r == '-' || r == '_' || r == '.' || r == ' ' }) {
		first, size := utf8.DecodeRuneInString(word)
		out.WriteString(string(unicode.ToUpper(first)) + word[size:])
	}
	name = identifier(out.String())
	if !token.IsExported(name) {
		return "X" + name
	}
	return name
}

// fileName returns a name that can be an element of an import path.
func fileName(name string) string {
	name = strings.Trim(strings.Map(func(r rune) rune {
		if r < utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsDigit(r)) || r == '_' || r == '.' {
			return r
		}
		return '-'
	}, name), "-_.")
	if name == "" {
		return "language"
	}
	return name
}

// packageName returns a Go package name like the given name.
func packageName(name string) string {
	name = strings.ToLower(strings.ReplaceAll(identifier(name), "_", ""))
	if token.IsKeyword(name) || name == "main" || name == "init" || types.Universe.Lookup(name) != nil {
		return name + "lang"
	}
	return name
}

// apiNames are those that every package declares or imports, or that rules use.
var apiNames = append([]string{
	"Algebra", "Algebras", "AsTerm", "Builder", "C", "Codec", "Compile", "CompileTerm", "Config", "Context", "Error", "Eval",
	"Format", "Host", "Input", "Language", "NewLanguage", "Options", "Pair", "PanicError", "Parse", "Program", "Report", "Result",
	"Term", "Unlimited", "Unparse", "Var", "ErrSyntax", "ErrCheck", "ErrRun", "ErrStepLimit", "ErrDepthLimit", "ErrMemoryLimit",
	"context", "math", "os", "strings", "sync", "time", "builtin", "command", "notation", "recheck", "source", "term", "lift",
	"constructors", "grammar", "language", "layer", "init", "main", "a", "at", "f", "s", "ctx", "err",
	"n", "t", "point", "saved", "result",
}, prim.CaughtNames...)

// A nameKey tells what a package-level name is for.
type nameKey struct {
	role   string
	con    *model.Con
	interp *model.Interp
	module *model.Module
	effect *model.Effect
	proc   *ir.Proc
	fn     *model.Func
	sort   string
}

func (g *generator) name(space *namespace, key nameKey, hint string) string {
	if g.names[key] == "" {
		g.names[key] = space.fresh(hint)
	}
	return g.names[key]
}

// reserveNames names what the language declares, in its order, so that a name
// does not depend on which rule first uses it.
func (g *generator) reserveNames() {
	for _, c := range g.lang.Cons {
		g.method(c)
		g.con(c)
	}
	for _, s := range g.lang.Sorts {
		g.typeParam(s.Sort)
		g.sort(s.Sort)
	}
	for _, h := range g.lang.Interps {
		g.interp(h)
	}
	for _, e := range g.lang.Effects {
		g.effect(e)
	}
}

// embedded returns the name of a struct that another embeds, which as a field
// must not hide a method.
func (g *generator) embedded(key nameKey, hint string) string {
	for g.names[key] == "" && g.methods.has(hint) {
		hint += "_"
	}
	return g.name(g.global, key, hint)
}

func (g *generator) method(c *model.Con) string {
	return g.name(g.methods, nameKey{role: "method", con: c}, exported(c.Name))
}

func (g *generator) con(c *model.Con) string {
	switch {
	case c == model.Nil:
		return "term.NilCon"
	case c == model.Cons:
		return "term.ConsCon"
	case c == model.None:
		return "term.NoneCon"
	case c == model.Some:
		return "term.SomeCon"
	case c.Container():
		g.tuples[len(c.Operands)] = true
		return g.name(g.global, nameKey{role: "con", con: c}, "conTuple"+strconv.Itoa(len(c.Operands)))
	}
	return g.name(g.global, nameKey{role: "con", con: c}, "con"+exported(c.Name))
}

func (g *generator) interp(h *model.Interp) string {
	return g.name(g.global, nameKey{role: "interp", interp: h}, "interp"+exported(h.Name))
}

func (g *generator) effect(e *model.Effect) string {
	return g.name(g.global, nameKey{role: "effect", effect: e}, "effect"+exported(e.Name))
}

// accessor returns the method by which a context gives an effect.
func (g *generator) accessor(e *model.Effect) string {
	return strings.TrimPrefix(g.effect(e), "effect")
}

func (g *generator) typeParam(s *term.Sort) string {
	return g.name(g.global, nameKey{role: "type", sort: s.Name}, exported(s.Name))
}

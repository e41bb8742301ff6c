package lifter

import (
	"go/token"
	"go/types"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A namer is the set of names in use in a scope of the output.
type namer map[string]bool

// fresh takes the name hint, numbered if need be.
func (n namer) fresh(hint string) string {
	name := hint
	for i := 2; n[name] || token.IsKeyword(name) || types.Universe.Lookup(name) != nil; i++ {
		name = hint + strconv.Itoa(i)
	}
	n[name] = true
	return name
}

// params names parameters. Those that have a name choose first.
func (n namer) params(params []param) []string {
	names := make([]string, len(params))
	for i, p := range params {
		if p.name != "" {
			names[i] = n.fresh(p.name)
		}
	}
	for i, p := range params {
		if p.name != "" {
			continue
		}
		hint := lowerFirst(typeName(p.typ))
		if hint == "" || hint == typeName(p.typ) {
			hint = "x"
		}
		names[i] = n.fresh(hint)
	}
	return names
}

// declaration returns the declaration of t, or nil if t is a literal.
func declaration(t types.Type) *types.TypeName {
	if declared, ok := t.(interface{ Obj() *types.TypeName }); ok {
		return declared.Obj()
	}
	return nil
}

// typeName returns the bare name of t or of what it points to, or "".
func typeName(t types.Type) string {
	if pointer, ok := t.(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if obj := declaration(t); obj != nil {
		return obj.Name()
	}
	return ""
}

func upperFirst(s string) string { return mapFirst(s, unicode.ToUpper) }
func lowerFirst(s string) string { return mapFirst(s, unicode.ToLower) }

func mapFirst(s string, f func(rune) rune) string {
	_, size := utf8.DecodeRuneInString(s)
	return strings.Map(f, s[:size]) + s[size:]
}

// list joins words as "a, b and c".
func list(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " and " + words[last]
}

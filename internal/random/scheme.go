package random

import (
	"slices"
	"strings"
)

// A typ is a type as the generator knows it. A statement counts as a term of the type Stmt.
type typ struct {
	name string
	args []*typ
	// bound is the name of a type variable that a term binds. The typ's name is then TVar.
	bound string
}

var (
	intType  = &typ{name: "Int"}
	boolType = &typ{name: "Bool"}
	unitType = &typ{name: "Unit"}
	topType  = &typ{name: "Top"}
	stmtType = &typ{name: "Stmt"}
	// polyType is that of the polymorphic identity.
	polyType = &typ{name: "All"}

	// The parameters of a scheme stand for any type.
	paramA = &typ{name: "a"}
	paramB = &typ{name: "b"}
)

func arrow(from, to *typ) *typ { return &typ{name: "Arrow", args: []*typ{from, to}} }
func prod(a, b *typ) *typ      { return &typ{name: "Prod", args: []*typ{a, b}} }
func listOf(t *typ) *typ       { return &typ{name: "List", args: []*typ{t}} }
func ref(t *typ) *typ          { return &typ{name: "Ref", args: []*typ{t}} }

func (t *typ) isParam() bool { return t == paramA || t == paramB }
func (t *typ) isBound() bool { return t.bound != "" }

func (t *typ) equal(u *typ) bool {
	return t.name == u.name && t.bound == u.bound && slices.EqualFunc(t.args, u.args, (*typ).equal)
}

// has reports whether some part of t passes a test.
func (t *typ) has(test func(*typ) bool) bool {
	return test(t) || slices.ContainsFunc(t.args, func(arg *typ) bool { return arg.has(test) })
}

// An instance gives types to the parameters of a scheme.
type instance map[*typ]*typ

// match extends the instance so that it makes pattern into t, if it can.
func (in instance) match(pattern, t *typ) bool {
	if !pattern.isParam() {
		return pattern.name == t.name && slices.EqualFunc(pattern.args, t.args, in.match)
	}
	if in[pattern] == nil {
		in[pattern] = t
	}
	return t != stmtType && in[pattern].equal(t)
}

func (in instance) of(t *typ) *typ {
	if t.isParam() {
		return in[t]
	}
	if len(t.args) == 0 {
		return t
	}
	result := &typ{name: t.name}
	for _, arg := range t.args {
		result.args = append(result.args, in.of(arg))
	}
	return result
}

// sortOf returns the sort of the terms of a type, with the interpretations that run and check them.
func sortOf(t *typ) (sort, run, check string) {
	if t == stmtType {
		return "Stmt", "X", "C"
	}
	return "Exp", "E", "T"
}

// A role is what an operand is to its construct. The operand's type says the rest.
type role int

const (
	asTerm       role = iota // a term of the type
	asTerms                  // a list of such terms
	asOption                 // perhaps such a term
	asArms                   // a list of pairs of a condition and such a term
	asType                   // the type itself
	asInferred               // the same, which the type rule fills in
	asNumber                 // an Int
	asBinder                 // a name for a value of the type
	asTypeBinder             // a name for a type
	asPattern                // a pattern for a value of the type
	asParallel               // a list of names with terms of the type
	asSequential             // the same, with each name in scope in the later terms
	asDecls                  // a list of declarations
)

// An operand is part of a scheme.
type operand struct {
	name string
	role role
	typ  *typ
	// under holds the earlier operands whose names are in scope here, the outermost first.
	under []*operand
}

func (o *operand) binds() bool { return o.role >= asBinder }

func (o *operand) sort() string {
	sort, _, _ := sortOf(o.typ)
	return map[role]string{
		asTerm: sort, asTerms: "[" + sort + "]", asOption: "Option " + sort, asArms: "[(Exp, " + sort + ")]",
		asType: "Type", asInferred: "Type", asNumber: "Int", asBinder: "Id", asTypeBinder: "Id", asPattern: "Pat",
		asParallel: "[(Id, Exp)]", asSequential: "[(Id, Exp)]", asDecls: "[Decl]",
	}[o.role]
}

// An origin tells which step of the generator made a construct.
type origin int

const (
	fromCore origin = iota
	fromHost
	fromSugar
)

// A construct is a constructor with its typing scheme.
type construct struct {
	name     string
	operands []*operand
	result   *typ
	origin   origin
	hidden   bool
	// infers says that a use of it means nothing until it is checked.
	infers bool
}

// head writes the construct applied to the names of its operands, but for one that is replaced.
func (c *construct) head(replaced *operand, by string) string {
	words := []string{c.name}
	for _, o := range c.operands {
		if o == replaced {
			words = append(words, by)
		} else {
			words = append(words, o.name)
		}
	}
	return strings.Join(words, " ")
}

func (c *construct) String() string { return c.head(nil, "") }

// signature writes the declaration of the constructor.
func (c *construct) signature() string {
	result, _, _ := sortOf(c.result)
	var sorts []string
	for _, o := range c.operands {
		if o.role == asInferred {
			sorts = append(sorts, "inferred Type")
		} else {
			sorts = append(sorts, o.sort())
		}
	}
	if len(sorts) == 0 {
		return c.name + " : " + result
	}
	return c.name + " : (" + strings.Join(sorts, ", ") + ") -> " + result
}

// bindsClauses writes what the constructor binds.
func (c *construct) bindsClauses() []string {
	var clauses []string
	for _, o := range c.operands {
		if o.role == asSequential || o.role == asDecls {
			clauses = append(clauses, o.name+" in later "+o.name)
		}
		var binders []string
		for _, binder := range o.under {
			binders = append(binders, binder.name)
		}
		if len(binders) > 0 {
			clauses = append(clauses, strings.Join(binders, " ")+" in "+o.name)
		}
	}
	return clauses
}

// An abbreviation is a translation rule for a type, whose operand, if it has one, is paramA.
type abbreviation struct {
	name  string
	means *typ
}

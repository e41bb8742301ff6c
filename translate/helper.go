package translate

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/lift/term"
)

// A helper is a hidden construct whose translation rule is a part of another's right-hand side.
// It is checked and derived like any rule, so what the part binds and infers needs no new analysis.

// An equation is one of a translation rule, with the construct that it defines.
type equation struct {
	*model.Clause
	con *model.Con
}

// owner returns the construct whose author wrote the equation.
func (eq equation) owner() *model.Con { return cmp.Or(eq.con.LiftedFrom, eq.con) }

// An outline makes a helper of one part of an equation.
type outline struct {
	from   equation
	helper *model.Con
	// part is what the helper stands for. It has a variable in place of each type that was named outside.
	part model.Expr
	// captured are the variables that it takes from its surroundings, and args what they stand for there.
	captured []*model.Var
	args     []model.Expr
}

// newOutline declares a helper for a part of an equation. Its operands are first those that
// leading gives, for arguments that the caller keeps outside, and then what the rest captures.
func (p *preparer) newOutline(from equation, part model.Expr, sort *term.Sort, leading ...term.Operand) *outline {
	o := &outline{from: from}
	named := env{}
	o.part = abstractTypeofs(part, named, func(t *model.Typeof) bool { return t.Early }, p.sortOf)
	inside, all := countVars(part), countVars(from.Body)
	for _, v := range freeVars(o.part) {
		// An @name that only the part mentions moves into the helper, and so is new at each use of that.
		if !v.Fresh || inside[v] < all[v] {
			o.captured = append(o.captured, v)
		}
	}
	for _, v := range from.MessageOperands() {
		o.captured = appendNew(o.captured, v)
	}
	owner := from.owner()
	o.helper = &model.Con{
		Con:    &term.Con{Name: p.conName(owner.Name + "'"), Sort: sort, Operands: leading},
		Decl:   model.Decl{Module: owner.Module, Pos: owner.Pos, Doc: "A part of the rule of " + owner.Name + ". Programs cannot write it."},
		Hidden: true, LiftedFrom: owner,
	}
	for _, v := range o.captured {
		o.helper.Operands = append(o.helper.Operands, term.Operand{Name: plainName(v), Sort: v.Sort})
		o.args = append(o.args, model.Replace(&model.Ref{At: placeOf(part), Var: v}, named))
	}
	term.Declare(o.helper.Con)
	p.lang.Cons = append(p.lang.Cons, o.helper)
	return o
}

// abstractTypeofs returns e with a new variable for each typeof that is chosen, and adds them to named.
func abstractTypeofs(e model.Expr, named env, chosen func(*model.Typeof) bool, sortOf func(model.Expr) *term.Sort) model.Expr {
	t, ok := e.(*model.Typeof)
	if !ok || t.Term == nil || !chosen(t) {
		return model.Rewrite(e, func(part model.Expr) model.Expr { return abstractTypeofs(part, named, chosen, sortOf) })
	}
	for v, other := range named {
		if model.Same(other, t) {
			return model.Use(v)
		}
	}
	v := model.NewVariable("t", sortOf(t))
	named[v.Var] = t
	return v
}

func countVars(e model.Expr) map[*model.Var]int {
	counts := map[*model.Var]int{}
	model.Walk(e, func(e model.Expr) bool {
		counts[model.VarOf(e)]++
		return true
	})
	return counts
}

// plainName returns the name of a variable without any @.
func plainName(v *model.Var) string {
	if v.Name[0] == '@' {
		return v.Name[1:]
	}
	return v.Name
}

// use returns the term of the helper in the equation that it is from.
func (o *outline) use(leading ...model.Expr) *model.Build {
	return &model.Build{At: placeOf(o.part), Con: o.helper, Args: slices.Concat(leading, o.args)}
}

// again returns a recursive use of the helper, for the body that is given to add.
func (o *outline) again(leading ...model.Expr) model.Expr {
	return &model.Build{At: placeOf(o.part), Con: o.helper, Args: slices.Concat(leading, mapped(o.captured, use))}
}

// add gives the helper an equation, with patterns for its leading operands.
func (o *outline) add(leading []model.Expr, body model.Expr) {
	own := env{}
	clause := &model.Clause{Pos: o.from.Pos, Patterns: slices.Clone(leading)}
	for _, v := range o.captured {
		own[v] = model.NewVariable(plainName(v), v.Sort)
		clause.Patterns = append(clause.Patterns, own[v])
	}
	clause.Body = renamed(body, own)
	clause.Message = o.from.MessageWith(own)
	if isFailure(body) {
		o.helper.Refusals = append(o.helper.Refusals, clause)
	} else {
		o.helper.Translation = append(o.helper.Translation, clause)
	}
}

// renamed returns e with other variables for some, each at the place of the one that it replaces.
func renamed(e model.Expr, own env) model.Expr {
	other := own[model.VarOf(e)]
	if other != nil {
		return &model.Ref{At: placeOf(e), Var: model.VarOf(other)}
	}
	return model.Rewrite(e, func(part model.Expr) model.Expr { return renamed(part, own) })
}

// conName returns a name like the given one that no constructor has.
func (p *preparer) conName(name string) string {
	taken := map[string]bool{}
	for _, c := range p.lang.Cons {
		if strings.HasPrefix(c.Name, name) {
			taken[c.Name] = true
		}
	}
	return unusedName(name, taken)
}

// newFunction declares a function without clauses for the rule of a construct, named after it and a word.
func (p *preparer) newFunction(c *model.Con, word, doc string, params []*term.Sort, result *term.Sort) *model.Func {
	taken := map[string]bool{}
	for _, f := range p.lang.Funcs {
		taken[f.Name] = true
	}
	owner := cmp.Or(c.LiftedFrom, c)
	first, size := utf8.DecodeRuneInString(owner.Name)
	f := &model.Func{
		Decl: model.Decl{Module: owner.Module, Pos: owner.Pos, Doc: doc},
		Name: unusedName(string(unicode.ToLower(first))+owner.Name[size:]+word, taken), Params: params, Result: settled(result),
	}
	p.lang.Funcs = append(p.lang.Funcs, f)
	p.made[f] = true
	return f
}

// asCall returns a call of a new function that computes e from its free variables and its typeofs.
func (p *preparer) asCall(eq equation, e model.Expr) model.Expr {
	named := env{}
	body := abstractTypeofs(e, named, func(*model.Typeof) bool { return true }, p.sortOf)
	for _, t := range named {
		if slices.ContainsFunc(freeVars(t), func(v *model.Var) bool { return !slices.Contains(freeVars(e), v) }) {
			p.errs.Addf(t.Position(), "this typeof uses a variable of a match or a fold that gives no piece of a program; move that outside the construct")
			return blank()
		}
	}
	params := freeVars(body)
	sorts := mapped(params, func(v *model.Var) *term.Sort { return v.Sort })
	f := p.newFunction(eq.con, "Part", "A part of the rule of "+eq.owner().Name+".", sorts, p.sortOf(e))
	own := env{}
	for _, v := range params {
		own[v] = model.NewVariable(plainName(v), v.Sort)
	}
	patterns := mapped(params, func(v *model.Var) model.Expr { return own[v] })
	f.Clauses = []*model.Clause{{Pos: e.Position(), Patterns: patterns, Body: renamed(p.closeAll(eq, body), own)}}
	return model.Replace(&model.Call{At: placeOf(e), Func: f, Args: mapped(params, use)}, named)
}

package syntax

import (
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/slift-lang/slift/internal/syntax/parser"
	"github.com/slift-lang/slift/lift/source"
)

// maxLevel is the highest level that a notation may have.
const maxLevel = 10000

func each[C, T any](nodes []C, f func(C) T) []T {
	var out []T
	for _, n := range nodes {
		out = append(out, f(n))
	}
	return out
}

func (r *reader) word(n antlr.TerminalNode) Name { return r.name(n.GetSymbol()) }

func (r *reader) declaration(c parser.IDeclarationContext) Decl {
	d := r.plainDeclaration(c)
	h := d.Head()
	h.Extern, h.Require, h.Override = c.EXTERN() != nil, c.REQUIRE() != nil, c.OVERRIDE() != nil
	fits := true
	switch d := d.(type) {
	case *Equation, *After:
		fits = !h.Extern && !h.Require
	case *Typed:
		fits = !h.Override && !(h.Extern && Capitalised(d.Name.Text))
	}
	if !fits {
		r.fail(c.GetStart(), "%s", map[string]string{
			"extern":   "only a function's signature or an effect can be extern",
			"require":  "a requirement is a sort, a signature, an interpretation or an effect",
			"override": "a signature cannot be overridden: only a rule, a notation, a translation rule or a function's clauses",
		}[c.GetStart().(*token).text])
	}
	return d
}

func (r *reader) plainDeclaration(c parser.IDeclarationContext) Decl {
	switch {
	case c.Definition() != nil:
		return r.definition(c.Definition())
	case c.SyntaxDecl() != nil:
		return r.notation(c.SyntaxDecl())
	case c.MODULE() != nil:
		return &Module{Name: r.moduleName(c.ModuleName(0))}
	case c.IMPORT() != nil:
		return &Import{Items: each(c.AllImportItem(), r.importItem)}
	case c.HIDE() != nil, c.KEEP() != nil:
		return &Hide{Keep: c.KEEP() != nil, Names: each(c.AllModuleName(), r.moduleName)}
	case c.VARIABLE() != nil:
		return &Variable{Con: r.word(c.UPPER(0))}
	case c.SHADOWABLE() != nil:
		return &Shadowable{}
	case c.IMPLICIT() != nil:
		return &Implicit{Names: each(c.GetShared(), r.name)}
	case c.OverloadDecl() != nil:
		return r.overload(c.OverloadDecl())
	case c.SETTING() != nil:
		return &Setting{Word: r.word(c.SETTING()).Text, Args: each(c.GetArguments(), r.argument)}
	case c.START() != nil:
		return &Start{Sort: r.word(c.UPPER(0)), Run: r.name(c.GetRunBy()), Check: r.name(c.GetCheckBy())}
	case c.SortDecl() != nil:
		return &SortDecl{Name: r.word(c.SortDecl().UPPER())}
	case c.InterpDecl() != nil:
		names := each(c.InterpDecl().AllUPPER(), r.word)
		if s := c.InterpDecl().Signature(); s != nil {
			return &Interp{Name: names[0], Signature: r.signature(s)}
		}
		return &After{Name: names[0], First: names[1:]}
	case c.EffectDecl() != nil:
		return r.effect(c.EffectDecl())
	case c.BindsDecl() != nil:
		return r.binds(c.BindsDecl())
	}
	a := c.AliasDecl()
	if r.word(a.ALIAS()).Text == resugarWord {
		return &Resugaring{Name: r.word(a.UPPER()), Args: each(a.AllAtom(), r.atom), Body: r.body(a.Body())}
	}
	return &Equation{Kind: Alias, Name: r.word(a.UPPER()), Args: each(a.AllAtom(), r.atom), Body: r.body(a.Body())}
}

// text returns the content of a string token.
func (r *reader) text(t antlr.Token) Name {
	s, err := strconv.Unquote(t.(*token).text)
	if err != nil {
		r.fail(t, `this string has an unknown escape; a backslash itself is written \\`)
	}
	return Name{s, r.pos(t)}
}

func (r *reader) argument(t antlr.Token) Argument {
	switch t.GetTokenType() {
	case parser.MetaParserSTRING:
		return Argument{Name{Normal(r.text(t).Text), r.pos(t)}, Text}
	case parser.MetaParserQUOTATION:
		return Argument{Name{r.pattern(t), r.pos(t)}, Pattern}
	case parser.MetaParserUPPER:
		return Argument{r.name(t), Capital}
	}
	return Argument{r.name(t), Word}
}

func (r *reader) moduleName(c parser.IModuleNameContext) Name {
	if c.STRING() != nil {
		return r.text(c.GetStart())
	}
	text := ""
	for _, part := range c.GetChildren() {
		text += r.word(part.(antlr.TerminalNode)).Text
	}
	return Name{text, r.pos(c.GetStart())}
}

func (r *reader) importItem(c parser.IImportItemContext) ImportItem {
	return ImportItem{r.moduleName(c.ModuleName()), each(c.AllRenaming(), func(c parser.IRenamingContext) Renaming {
		from, to := r.name(c.GetFrom()), r.name(c.GetTo())
		if Capitalised(from.Text) != Capitalised(to.Text) {
			r.fail(c.GetTo(), "%s must start with the same case of letter as %s", to.Text, from.Text)
		}
		return Renaming{c.SORT() != nil, c.EFFECT() != nil, from, to}
	})}
}

func (r *reader) effect(c parser.IEffectDeclContext) *Effect {
	e := &Effect{Name: r.word(c.LOWER()), Kind: r.word(c.UPPER()), Lasting: c.LASTING() != nil, Initial: r.body(c.Body())}
	if s := c.SortTerm(); s != nil {
		e.Sort = r.sort(s)
	}
	return e
}

func (r *reader) binds(c parser.IBindsDeclContext) *Binds {
	clauses := each(c.AllBindsClause(), func(c parser.IBindsClauseContext) BindsClause {
		return BindsClause{each(c.GetNames(), r.name), c.LATER() != nil, r.name(c.GetScope()), each(c.GetSorts(), r.name)}
	})
	return &Binds{Con: r.word(c.UPPER()), Operands: each(c.AllLOWER(), r.word), Clauses: clauses}
}

func (r *reader) notation(c parser.ISyntaxDeclContext) *Notation {
	n := &Notation{Con: r.word(c.UPPER()), Operands: each(c.AllAtom(), r.atom), Items: each(c.AllItem(), r.item)}
	if assoc := c.LOWER(); assoc != nil {
		n.Assoc = r.word(assoc)
		if a := n.Assoc.Text; a != "left" && a != "right" && a != "none" {
			r.fail(assoc.GetSymbol(), "expected left, right or none, found %s", quoted(a))
		}
	}
	if c.INT() != nil {
		level, err := parseInt(r.word(c.INT()).Text)
		if err != nil || level > maxLevel {
			r.fail(c.INT().GetSymbol(), "a level is at most %d", maxLevel)
		}
		n.Level = int(level)
		n.HasLevel = true
	}
	return n
}

func (r *reader) item(c parser.IItemContext) Item {
	item := Item{Pos: r.pos(c.GetStop()), Tight: c.TILDE() != nil}
	quotedToken := c.STRING()
	g := c.Group()
	if g != nil {
		item.Pos = r.pos(g.GetStart())
		item.Items = each(g.AllItem(), r.item)
		item.Repeat = r.name(g.GetRepeat()).Text[0]
		quotedToken = g.STRING()
	}
	if c.GetOperand() != nil {
		operand := r.name(c.GetOperand())
		item.Style = each(c.GetStyle(), r.argument)
		item.Operand = operand.Text
		item.Pos = operand.Pos
	}
	if c.QUOTATION() != nil {
		item.Pattern = r.pattern(c.QUOTATION().GetSymbol())
	}
	if quotedToken != nil {
		item.Text = Normal(r.text(quotedToken.GetSymbol()).Text)
		item.Spaced = g == nil && item.Text == " ["
		if item.Spaced {
			item.Text = "["
		}
		if item.Text == "" {
			r.fail(quotedToken.GetSymbol(), "a token cannot be empty")
		}
	}
	return item
}

func (r *reader) pattern(quotation antlr.Token) string {
	pattern := Normal(strings.Trim(quotation.(*token).text, "`"))
	if pattern == "" {
		r.fail(quotation, "a regular expression cannot be empty")
	}
	return pattern
}

func (r *reader) definition(c parser.IDefinitionContext) Decl {
	name := r.name(c.GetName())
	if s := c.Signature(); s != nil {
		return &Typed{Name: name, Signature: r.signature(s)}
	}
	e := &Equation{Kind: Clause, Name: name, Args: each(c.AllAtom(), r.atom), Guard: r.body(c.GetGuard())}
	e.Body, e.Else = r.nest(c.GetRight(), c.TRANSLATE() != nil)
	switch {
	case !Capitalised(name.Text) && c.TRANSLATE() != nil:
		r.fail(c.GetName(), `a translation rule defines a constructor, which is capitalised; a function's clause has ":="`)
	case !Capitalised(name.Text):
		return e
	case e.Guard != nil:
		r.fail(c.BAR().GetSymbol(), "only a function's clause can have a guard; use a match in the body")
	case c.TRANSLATE() != nil:
		e.Kind = Translation
		return e
	}
	if len(e.Args) == 1 {
		if head, ok := e.Args[0].(*Parens); ok && len(head.Items) > 0 {
			e.Kind, e.Args = Rule, head.Items
			return e
		}
	}
	r.fail(c.DEFINE().GetSymbol(), `a translation rule has "=>"; ":=" is for a rule, as in E(Not e) := ..., or a function`)
	return nil
}

func (r *reader) overload(c parser.IOverloadDeclContext) *Equation {
	e := &Equation{Kind: Translation, Name: r.word(c.UPPER()), Guard: r.body(c.GetGuard()), Overloads: true}
	for _, operand := range c.AllTypedOperand() {
		var pattern Expr
		if operand.Chain() != nil {
			pattern = r.chain(operand.Chain())
		}
		e.Args = append(e.Args, r.word(operand.LOWER()))
		e.Types = append(e.Types, pattern)
	}
	e.Body, e.Else = r.bodyAndMessage(c.GetRight())
	return e
}

func (r *reader) signature(c parser.ISignatureContext) Signature {
	parts := c.AllSortTerm()
	if len(parts) > 2 {
		r.fail(c.ARROW(1).GetSymbol(), "a signature has one arrow; write several operands as (A, B) -> C")
	}
	s := Signature{Result: r.sort(parts[len(parts)-1])}
	if len(parts) == 2 {
		s.Params = []*Sort{r.sort(parts[0])}
		atoms := parts[0].AllSortAtom()
		if inner := atoms[0].AllSortTerm(); len(atoms) == 1 && len(inner) > 1 && parts[0].INFERRED() == nil {
			s.Params = s.Params[0].Args
		}
	}
	return s
}

func (r *reader) sort(c parser.ISortTermContext) *Sort {
	atoms := each(c.AllSortAtom(), r.sortAtom)
	s := atoms[0]
	if len(atoms) > 1 {
		if s.Name == "" || len(s.Args) > 0 {
			panic(source.Errorf(atoms[1].Pos, `expected "," or "->" between two sorts`))
		}
		s.Args = atoms[1:]
	}
	s.Inferred = s.Inferred || c.INFERRED() != nil
	return s
}

func (r *reader) sortAtom(c parser.ISortAtomContext) *Sort {
	s := &Sort{Pos: r.pos(c.GetStart()), List: c.LBRACKET() != nil, Args: each(c.AllSortTerm(), r.sort)}
	switch {
	case c.GetChildCount() == 1:
		s.Name = r.name(c.GetStart()).Text
	case !s.List && len(s.Args) == 1:
		return s.Args[0]
	}
	return s
}

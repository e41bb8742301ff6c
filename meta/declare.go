package meta

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/notation"
	"github.com/slift-lang/slift/lift/source"
	"github.com/slift-lang/slift/lift/term"
)

// A constructor is a model.Con with what the passes know of it.
type constructor struct {
	*model.Con
	symbol *symbol

	// The signature, which has unknowns until it is settled.
	params  []*term.Sort
	result  *term.Sort
	settled bool

	translations layers[*syntax.Equation]
	progress     progress
	expansion    model.Expr // of an abbreviation, with none left in it

	notations layers[*syntax.Notation]
	forms     map[*syntax.Notation]notation.Form
	binds     *syntax.Binds
}

// An interp is a model.Interp with the equations that modules give it.
type interp struct {
	*model.Interp
	symbol   *symbol
	rules    map[*constructor]*layers[*syntax.Equation]
	defaults layers[*syntax.Equation]
}

// A function is a model.Func with the clauses that modules give it.
type function struct {
	*model.Func
	clauses layers[*syntax.Equation]
}

// declare makes what each symbol stands for, from its signature.
func (r *resolver) declare() {
	for _, s := range r.symbols {
		if s.kind == sortKind {
			s.sort = &model.Sort{Sort: term.ProgramSort(s.name), Decl: s.module.decl(s.decl)}
			r.lang.Sorts = append(r.lang.Sorts, s.sort)
		}
	}
	for _, s := range r.symbols {
		if s.required() {
			r.lang.Unmet = append(r.lang.Unmet, model.Requirement{Decl: s.module.decl(s.decl), Kind: string(s.kind), Name: s.name})
		}
		switch s.kind {
		case conKind:
			r.declareCon(s)
		case interpKind:
			r.declareInterp(s)
		case functionKind:
			d := s.decl.(*syntax.Typed)
			f := &model.Func{Decl: s.module.decl(d), Name: s.name, Extern: d.Extern}
			f.Params, f.Result = r.signature(s)
			s.function, r.lang.Funcs = &function{Func: f}, append(r.lang.Funcs, f)
		case effectKind:
			s.effect = r.effect(s)
			r.lang.Effects = append(r.lang.Effects, s.effect)
		}
	}
}

func writtenSignature(s *symbol) syntax.Signature {
	if d, ok := s.decl.(*syntax.Interp); ok {
		return d.Signature
	}
	return s.decl.(*syntax.Typed).Signature
}

// signature resolves the signature that declares or requires s.
func (r *resolver) signature(s *symbol) (params []*term.Sort, result *term.Sort) {
	written := writtenSignature(s)
	generic := s.kind == functionKind
	if s.module.runsOn(written.Result) || slices.ContainsFunc(written.Params, s.module.runsOn) {
		r.doubted[s.written.Text] = true
	}
	for _, p := range written.Params {
		plain := *p
		if s.kind == conKind && isComputed(p) {
			plain = *p.Args[0]
		}
		plain.Inferred = p.Inferred && s.kind != conKind
		params = append(params, r.sort(s.module, &plain, generic))
	}
	return params, r.sort(s.module, written.Result, generic)
}

// runsOn reports whether a sort that takes no arguments is given some, as where a comma or an arrow is missing.
func (m *module) runsOn(s *syntax.Sort) bool {
	head := m.builtinSort(s.Name)
	return s.Name != "" && len(s.Args) > 0 && !isComputed(s) && (head == nil || len(head.Args) == 0)
}

func (r *resolver) declareCon(s *symbol) {
	c := &constructor{symbol: s, Con: &model.Con{Con: &term.Con{Name: s.name}, Decl: s.module.decl(s.decl)}}
	for _, named := range append([]*symbol{s}, s.needs...) {
		if !c.Hidden {
			c.HiddenAt, c.Hidden = r.main.hidden[named]
		}
	}
	s.con, r.constructors[c.Con], r.lang.Cons = c, c, append(r.lang.Cons, c.Con)
	r.byTerm[c.Con.Con] = c
	signed := s
	if first, ok := s.decl.(*syntax.Equation); ok {
		if len(s.needs) == 0 || len(writtenSignature(s.needs[0]).Params) != len(first.Args) {
			c.params, c.result, c.Operands = unknowns(len(first.Args)), unknown(), make([]term.Operand, len(first.Args))
			// Its signature may be the declaration with a syntax error.
			if r.spoilt[s.written.Text] {
				r.settleSignature(c, c.Pos, badSort)
			}
			return
		}
		signed = s.needs[0]
	}
	written := writtenSignature(signed)
	c.params, c.result = r.signature(signed)
	for _, p := range written.Params {
		c.Operands = append(c.Operands, term.Operand{Inferred: p.Inferred, Computed: isComputed(p)})
	}
	r.settleSignature(c, written.Result.Pos, badSort)
}

// settleSignature ends the inference of c's signature.
func (r *resolver) settleSignature(c *constructor, pos source.Pos, fallback *term.Sort) {
	c.result = settle(c.result, fallback)
	if c.result.Kind != term.ProgramKind {
		if !isBad(c.result) {
			r.errorf(pos, "the constructor %s must build a sort that is declared with \"sort\", not %s", c.Name, shown(c.result))
		}
		c.result = badSort
	}
	for i := range c.params {
		c.params[i] = settle(c.params[i], fallback)
		c.Operands[i].Sort = c.params[i]
	}
	c.Sort, c.settled = c.result, true
	term.Declare(c.Con.Con)
}

// faulty reports whether an error left c without a whole signature.
func (c *constructor) faulty() bool { return isBad(c.result) || slices.ContainsFunc(c.params, isBad) }

func (r *resolver) declareInterp(s *symbol) {
	h := &model.Interp{Decl: s.module.decl(s.decl), Name: s.name, Rules: map[*model.Con]*model.Rule{}}
	h.Params, h.Result = r.signature(s)
	if len(h.Params) == 0 {
		if !isBad(h.Result) {
			r.errorf(s.written.Pos, "an interpretation takes a term, as in interp %s : Exp -> %s", s.written.Text, shown(h.Result))
		}
		h.Params = []*term.Sort{badSort}
	} else if subject := h.Params[0]; subject.Kind != term.ProgramKind {
		if !isBad(subject) {
			r.errorf(writtenSignature(s).Params[0].Pos, "%s must interpret a sort that is declared with \"sort\", not %s", h.Name, shown(subject))
		}
		h.Params[0] = badSort
	}
	s.interp = &interp{Interp: h, symbol: s, rules: map[*constructor]*layers[*syntax.Equation]{}}
	r.lang.Interps = append(r.lang.Interps, h)
}

// effect makes the effect that s declares or requires, without its initial value.
func (r *resolver) effect(s *symbol) *model.Effect {
	d := s.decl.(*syntax.Effect)
	e := &model.Effect{Decl: s.module.decl(d), Name: s.name, Kind: model.EffectKind(d.Kind.Text), Lasting: d.Lasting, Extern: d.Extern}
	kind := e.Kind.Prim()
	if kind == nil {
		names := kindNames(func(*prim.Kind) bool { return true })
		r.errorf(d.Kind.Pos, "there is no kind of effect %s%s", e.Kind, source.Suggest(d.Kind.Text, slices.Values(names)))
		return e
	}
	switch {
	case !kind.TakesSort && d.Sort != nil:
		r.errorf(d.Sort.Pos, "%s takes no sort", e.Kind)
	case kind.TakesSort && d.Sort == nil:
		r.errorf(d.Kind.Pos, "%s needs a sort, as in %[1]s Int", e.Kind)
		e.Sort = badSort
	case kind.TakesSort:
		e.Sort = r.sort(s.module, d.Sort, false)
		r.checkUnifierSort(e, d.Sort.Pos)
	}
	starts := kind.TakesInitial && !d.Extern && !d.Require
	switch {
	case d.Extern && !kind.MayBeExtern:
		r.errorf(d.Kind.Pos, "only %s can be extern", anyKind(func(k *prim.Kind) bool { return k.MayBeExtern }))
	case d.Lasting && !kind.MayLast:
		r.errorf(d.Kind.Pos, "only %s can be lasting", anyKind(func(k *prim.Kind) bool { return k.MayLast }))
	case starts && d.Initial == nil && d.Sort != nil:
		r.errorf(d.Name.Pos, "the %s %s needs an initial value after \"=\"", e.Kind, d.Name.Text)
	case !starts && d.Initial != nil:
		r.errorf(d.Initial.Position(), "the effect %s takes no initial value", d.Name.Text)
	}
	e.DeclareOps()
	return e
}

// kindNames returns the names of the kinds of effect that pass a test.
func kindNames(test func(*prim.Kind) bool) []string {
	var names []string
	for _, kind := range prim.Kinds {
		if test(kind) {
			names = append(names, kind.Name)
		}
	}
	return names
}

// anyKind words the kinds of effect that pass a test: "a Reader, a State or a Writer".
func anyKind(test func(*prim.Kind) bool) string {
	names := kindNames(test)
	last := len(names) - 1
	return "a " + strings.Join(names[:last], ", a ") + " or a " + names[last]
}

// checkRequirements reports whether each requirement suits what meets it.
func (r *resolver) checkRequirements() bool {
	suits := true
	for _, s := range r.symbols {
		for _, need := range s.needs {
			wanted, found := r.compare(need, s)
			if wanted == found {
				continue
			}
			suits = false
			pos := r.joinOf(need.module, s.module)
			if s.module.sees[need.module] {
				pos = s.written.Pos
			} else if need.module.sees[s.module] {
				pos = need.written.Pos
			}
			verb := "declares"
			if s.required() {
				verb = "requires"
			}
			r.errorf(pos, "module %s requires %s : %s, at %s, but module %s %s %s : %s, at %s",
				need.module.Name, need.written.Text, wanted, model.Cite(need.written.Pos, "it is required here"),
				s.module.Name, verb, s.written.Text, found, model.Cite(s.written.Pos, "the other signature is here"))
		}
	}
	return suits
}

// compare returns two signatures as text, which is the same if the second meets the first.
func (r *resolver) compare(need, s *symbol) (wanted, found string) {
	var params []*term.Sort
	var result *term.Sort
	switch s.kind {
	case sortKind:
		return "", ""
	case effectKind:
		return effectText(r.effect(need)), effectText(s.effect)
	case conKind:
		params, result = s.con.params, s.con.result
	case interpKind:
		params, result = s.interp.Params, s.interp.Result
	case functionKind:
		params, result = s.function.Params, s.function.Result
	}
	wantedParams, wantedResult := r.signature(need)
	if in := (instance{}); slices.EqualFunc(in.all(params), wantedParams, unify) && unify(in.of(result), wantedResult) {
		return "", ""
	}
	return signatureText(wantedParams, wantedResult), signatureText(params, result)
}

func effectText(e *model.Effect) string {
	if e.Sort == nil {
		return string(e.Kind)
	}
	return string(e.Kind) + " " + shown(e.Sort)
}

package meta

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/prim"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A kind tells what a symbol names, as messages put it.
type kind string

const (
	sortKind     kind = "sort"
	conKind      kind = "constructor"
	interpKind   kind = "interpretation"
	functionKind kind = "function"
	effectKind   kind = "effect"
)

func (k kind) withArticle() string {
	if k == interpKind || k == effectKind {
		return "an " + string(k)
	}
	return "a " + string(k)
}

// A key is a name within its name space.
type key struct {
	space kind
	name  string
}

func keyOf(k kind, name string) key {
	if k == interpKind {
		k = conKind
	}
	return key{k, name}
}

// A symbol is something that one module declares or requires.
type symbol struct {
	kind    kind
	module  *module
	decl    syntax.Decl
	written syntax.Name
	name    string // in the whole language, after renaming

	provider *symbol   // what meets a requirement
	needs    []*symbol // the requirements that it meets

	// What it stands for, by its kind.
	sort     *model.Sort
	con      *constructor
	interp   *interp
	function *function
	effect   *model.Effect
}

func (s *symbol) required() bool { return s.decl.Head().Require }

// shadows reports whether s may take the name of other, whose module is shadowable. Of two
// such modules, an importer's name wins.
func (s *symbol) shadows(other *symbol) bool {
	gives := func(m *module) bool {
		return slices.ContainsFunc(m.tree.Decls, func(d syntax.Decl) bool { _, ok := d.(*syntax.Shadowable); return ok })
	}
	return s.module != other.module && gives(other.module) && !other.module.sees[s.module] && (s.module.sees[other.module] || !gives(s.module))
}

// meaning returns the provider of a requirement that is met, and otherwise s.
func (s *symbol) meaning() *symbol {
	for s.provider != nil {
		s = s.provider
	}
	return s
}

// A scope is what a module can name.
type scope struct {
	known   []*symbol
	names   map[*symbol]string // what each is called here
	visible map[key]*symbol
	lost    map[key]*symbol        // the constructors that an import hides
	hidden  map[*symbol]source.Pos // the same, and those that this module hides

	renamings map[*symbol]syntax.Name // the new names that this module's imports give
}

func (r *resolver) buildScope(m *module) {
	m.scope = scope{nil, map[*symbol]string{}, map[key]*symbol{}, map[key]*symbol{}, map[*symbol]source.Pos{}, map[*symbol]syntax.Name{}}
	r.importNames(m)
	for _, s := range m.known {
		if _, gone := m.hidden[s.meaning()]; gone && !s.meaning().required() {
			m.lost[keyOf(s.kind, m.names[s])] = s
		} else {
			r.enter(m, s)
		}
	}
	r.declareNames(m)
	r.hide(m)
}

func (r *resolver) importNames(m *module) {
	for _, i := range m.imports {
		maps.Copy(m.hidden, i.module.hidden)
		for _, s := range i.module.known {
			name, known := m.names[s]
			if !known {
				m.known = append(m.known, s)
			}
			// A thing that comes by two ways keeps the name that one of them gave it.
			if !known || name == s.written.Text {
				m.names[s] = i.module.names[s]
			}
		}
	}
	for _, i := range m.imports {
		for _, n := range i.Renamings {
			target := r.renamed(i.module, n)
			if other, twice := m.renamings[target]; twice && other.Text != n.To.Text {
				r.errorf(n.To.Pos, "%s is renamed twice; first to %s", n.From.Text, other.Text)
				r.spoilt[other.Text] = true
			} else if target != nil {
				m.renamings[target] = n.To
			}
			for _, s := range i.module.known {
				if s.meaning() == target {
					m.names[s] = n.To.Text
				}
			}
		}
	}
}

// renamed returns what a renaming is about, or nil.
func (r *resolver) renamed(from *module, n syntax.Renaming) *symbol {
	k := functionKind
	switch {
	case n.Sort:
		k = sortKind
	case n.Effect:
		k = effectKind
	case syntax.Capitalised(n.From.Text):
		k = conKind
	}
	if s := from.visible[keyOf(k, n.From.Text)]; s != nil {
		r.use(n.From, s.meaning().written.Pos)
		return s.meaning()
	}
	hint := source.Suggest(n.From.Text, from.namesOf(k))
	for _, other := range []kind{sortKind, effectKind} {
		if from.visible[key{other, n.From.Text}] != nil {
			hint = "; write " + string(other) + " " + n.From.Text + " as " + n.To.Text
		}
	}
	r.errorf(n.From.Pos, "module %s has no %s %s to rename%s", from.Name, k, n.From.Text, hint)
	r.spoilt[n.To.Text] = true
	return nil
}

func (r *resolver) declareNames(m *module) {
	add := func(k kind, name syntax.Name, d syntax.Decl) {
		s := &symbol{kind: k, module: m, decl: d, written: name}
		m.known, m.names[s] = append(m.known, s), name.Text
		r.enter(m, s)
	}
	signed := map[string]bool{}
	for d := range declarations[*syntax.Typed](m) {
		signed[d.Name.Text] = signed[d.Name.Text] || !d.Require
	}
	for _, d := range m.tree.Decls {
		switch d := d.(type) {
		case *syntax.SortDecl:
			if slices.Contains(fixedSorts, d.Name.Text) {
				r.errorf(d.Name.Pos, "%s is a built-in sort; choose another name", d.Name.Text)
				continue
			}
			add(sortKind, d.Name, d)
		case *syntax.Interp:
			add(interpKind, d.Name, d)
		case *syntax.Effect:
			add(effectKind, d.Name, d)
		case *syntax.Typed:
			switch {
			case syntax.Capitalised(d.Name.Text):
				add(conKind, d.Name, d)
			case reserved[d.Name.Text]:
				r.errorf(d.Name.Pos, "%s is a reserved word; choose another name", d.Name.Text)
				r.spoilt[d.Name.Text] = true
			default:
				add(functionKind, d.Name, d)
			}
		case *syntax.Equation:
			if (d.Kind == syntax.Translation || d.Kind == syntax.Alias) && !signed[d.Name.Text] {
				signed[d.Name.Text] = true
				if !d.Override && !(d.Overloads && m.visible[key{conKind, d.Name.Text}] != nil) {
					add(conKind, d.Name, d)
				}
			}
		}
	}
}

// enter makes s visible in m. If its name is taken, one of the two must be a
// requirement, which the other then meets.
func (r *resolver) enter(m *module, s *symbol) {
	k := keyOf(s.kind, m.names[s])
	other := m.visible[k]
	m.visible[k] = s
	if other == nil || other.meaning() == s.meaning() {
		return
	}
	old, now := other.meaning(), s.meaning()
	pos := s.written.Pos
	if s.module != m {
		pos = cmp.Or(m.renamings[now].Pos, m.renamings[old].Pos, r.joinOf(other.module, s.module))
	}
	first := model.Cite(old.written.Pos, "it is first declared here")
	second := model.Cite(now.written.Pos, "it is declared again here")
	switch {
	case old.kind == now.kind && now.required():
		now.provider = old
		return
	case old.kind == now.kind && old.required():
		old.provider = now
		return
	case now.shadows(old):
		return
	case old.shadows(now):
		m.visible[k] = other
		return
	case old.kind == interpKind && s.module == m && isTranslation(s.decl):
		r.errorAt(s.written, `%s is an interpretation, so its rules have ":=", not "=>"`, k.name)
		m.visible[k] = other
	case old.kind != now.kind:
		r.errorf(pos, "%s is %s at %s, but %s at %s", k.name,
			old.kind.withArticle(), first, now.kind.withArticle(), second)
	case old.module == m:
		r.errorf(pos, "the %s %s is declared twice; first at %s", s.kind, k.name, first)
		m.visible[k] = other
	case s.module == m:
		advice := "choose another name, or rename that one on import"
		if isTranslation(s.decl) {
			advice += ", or override its translation rule"
		}
		r.errorf(pos, "the %s %s is already declared in module %s, at %s; %s", s.kind, k.name, old.module.Name, first, advice)
	case m.renamings[now].Text != "" || m.renamings[old].Text != "":
		r.errorf(pos, "there is already %s %s; choose another name", s.kind.withArticle(), k.name)
	default:
		r.errorf(pos, "modules %s and %s both declare the %s %s, at %s and %s; rename one on import",
			old.module.Name, now.module.Name, s.kind, k.name, first, second)
	}
	r.spoilt[k.name] = true
	// An importer is not told of the same clash again.
	m.hidden[s.meaning()] = pos
}

// isTranslation reports whether a symbol's declaration is a translation rule, and no signature.
func isTranslation(d syntax.Decl) bool {
	_, ok := d.(*syntax.Equation)
	return ok
}

// hide applies the module's hide and keep declarations.
func (r *resolver) hide(m *module) {
	var keep *syntax.Hide
	kept := map[*symbol]bool{}
	for d := range declarations[*syntax.Hide](m) {
		if d.Keep && keep == nil {
			keep = d
		}
		for _, name := range d.Names {
			before := len(r.errs)
			named := r.constructorsNamed(m, name, d.Keep)
			r.spoiltHiding = r.spoiltHiding || len(r.errs) > before
			for _, s := range named {
				if _, already := m.hidden[s]; d.Keep {
					kept[s] = true
				} else if !already {
					m.hidden[s] = name.Pos
				}
			}
		}
	}
	if keep == nil {
		return
	}
	for _, s := range m.known {
		s = s.meaning()
		if _, already := m.hidden[s]; s.kind == conKind && s.module != m && !s.required() && !kept[s] && !already {
			m.hidden[s] = keep.Pos
		}
	}
}

// constructorsNamed returns one constructor, or all that an imported module declares.
func (r *resolver) constructorsNamed(m *module, name syntax.Name, keep bool) (cons []*symbol) {
	if s := m.lost[key{conKind, name.Text}]; s != nil && !keep && m.visible[key{conKind, name.Text}] == nil {
		return []*symbol{s.meaning()}
	}
	var modules []string
	found := false
	for _, other := range r.modules {
		if !m.sees[other] {
			continue
		}
		modules = append(modules, other.Name)
		if other.Name != name.Text || other == m || m.visible[key{conKind, name.Text}] != nil {
			continue
		}
		found = true
		for _, s := range other.known {
			if s.module == other && s.kind == conKind && !s.required() {
				cons = append(cons, s)
			}
		}
	}
	switch {
	case found:
	case !syntax.Capitalised(name.Text):
		r.errorf(name.Pos, "%s is neither a constructor nor an imported module%s", name.Text, source.Suggest(name.Text, slices.Values(modules)))
	default:
		if s := r.lookup(m, conKind, name); s != nil {
			cons = append(cons, s)
		}
	}
	return cons
}

// chooseNames gives each thing the name that the main module knows it by. A
// hidden constructor whose name was used again gets a prime, and so does a sort
// that hides a built-in one which another module uses.
func (r *resolver) chooseNames() {
	r.nameModules()
	m := r.main
	taken := r.builtinSortsNamed()
	var displaced []*symbol
	for _, owner := range r.modules {
		for _, s := range owner.known {
			switch {
			case s.module != owner:
			case s.provider != nil:
				s.meaning().needs = append(s.meaning().needs, s)
			default:
				r.symbols, s.name = append(r.symbols, s), m.names[s]
				k := keyOf(s.kind, s.name)
				if holder := m.visible[k]; taken[k] || holder != nil && holder.meaning() != s {
					displaced = append(displaced, s)
				} else {
					taken[k] = true
				}
			}
		}
	}
	for _, s := range displaced {
		if r.spoilt[s.name] {
			continue
		}
		base := s.name + "'"
		s.name = base
		for n := 2; taken[keyOf(s.kind, s.name)]; n++ {
			s.name = base + strconv.Itoa(n)
		}
		taken[keyOf(s.kind, s.name)] = true
	}
}

// peek returns what a name means in m, or nil.
func (m *module) peek(k kind, name string) *symbol {
	if s := m.visible[keyOf(k, name)]; s != nil && s.kind == k {
		return s.meaning()
	}
	return nil
}

// namesOf yields the names of one kind, for suggestions.
func (m *module) namesOf(k kind) iter.Seq[string] {
	return func(yield func(string) bool) {
		for key, s := range m.visible {
			if s.kind == k && !yield(key.name) {
				return
			}
		}
	}
}

// lookup returns what a name means in m, or reports why it means nothing.
func (r *resolver) lookup(m *module, k kind, name syntax.Name) *symbol {
	s := m.peek(k, name.Text)
	if s != nil {
		r.use(name, s.written.Pos)
	} else if !r.spoilt[name.Text] {
		r.reportUnknown(m, k, name)
	}
	return s
}

func (r *resolver) reportUnknown(m *module, k kind, name syntax.Name) {
	lost := m.lost[key{k, name.Text}]
	if lost != nil {
		r.errorAt(name, "%s is hidden, at %s", name.Text, model.Cite(m.hidden[lost.meaning()], "it is hidden here"))
		return
	}
	for _, space := range []kind{conKind, sortKind, functionKind, effectKind} {
		s := m.visible[key{space, name.Text}]
		if s != nil {
			r.errorAt(name, "%s is %s, but %s is wanted here", name.Text, s.kind.withArticle(), k.withArticle())
			return
		}
	}
	advice, told := r.importFor(m, k, name.Text)
	if !told {
		r.errorAt(name, "there is no %s %s%s%s", k, name.Text, advice, r.hint(m, k, name.Text))
	}
}

// hint says what an unknown name may have been meant for.
func (r *resolver) hint(m *module, k kind, name string) string {
	if len(r.errs) > maxErrors {
		return ""
	}
	for _, s := range m.known {
		if s.kind == k && s.written.Text == name && m.names[s] != name {
			return "; it was renamed to " + m.names[s]
		}
	}
	names := slices.Collect(m.namesOf(k))
	if k == sortKind {
		names = slices.AppendSeq(names, maps.Keys(prim.NamedSorts))
	}
	return source.Suggest(name, slices.Values(names))
}

package language

import (
	"bytes"
	"cmp"
	"maps"
	"slices"

	"github.com/slift-lang/slift/internal/library"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/lift/source"
)

// A stage takes only a language that has passed the one before, so a misspelt name would hide
// an ill-typed translation rule. To report both, the language is loaded again without the
// construct at fault and all that mentions it. What is left is a language of its own, whose
// faults cannot follow from the first. In
//
//	Not e  => Iff e False True
//	Nor a  => Not a
//	Sign e => `if e then 1 else false`
//
// Not and Nor are blanked out, and the second load finds the fault of Sign.

// maxRounds bounds how often a language with faults is loaded again.
const maxRounds = 4

// A remainder is the modules of a user, less some of their declarations.
type remainder struct {
	modules  []*syntax.File // the last is the main one
	mentions map[syntax.Decl]syntax.Mentions
	dropped  map[syntax.Decl]bool
	// The constructors and functions that are gone, and the tokens of their notations.
	names     map[string]bool
	spellings []string
}

// withFurther returns the faults of a language, and those that they hide, by module and
// then by place. imports holds the texts of the user's other modules, by their paths.
func withFurther(faults source.Errors, main *source.File, imports map[string][]byte, options Options) source.Errors {
	r := &remainder{mentions: map[syntax.Decl]syntax.Mentions{}, dropped: map[syntax.Decl]bool{}, names: map[string]bool{}}
	for _, path := range slices.Sorted(maps.Keys(imports)) {
		file, err := source.Decode(path, imports[path])
		if err != nil {
			return faults
		}
		r.add(file)
	}
	r.add(main)
	latest := faults
	for range maxRounds {
		if !r.drop(latest) || !r.translates() {
			break
		}
		var failed stage
		latest, failed = r.load(options)
		// A name that no longer resolves is one that was dropped.
		if failed != resolution {
			faults = append(faults, r.inOriginals(latest)...)
		}
	}
	rank := map[string]int{}
	for i, fault := range slices.Backward(faults) {
		rank[fileName(fault.Pos)] = i
	}
	slices.SortStableFunc(faults, func(a, b *source.Error) int {
		return cmp.Or(rank[fileName(a.Pos)]-rank[fileName(b.Pos)], a.Pos.Offset-b.Pos.Offset)
	})
	return faults
}

func fileName(pos source.Pos) string {
	if pos.File == nil {
		return ""
	}
	return pos.File.Name
}

func (r *remainder) add(file *source.File) {
	tree, _ := syntax.Parse(file)
	r.modules = append(r.modules, tree)
	for _, d := range tree.Decls {
		r.mentions[d] = syntax.MentionsOf(d)
	}
}

// drop takes out the constructs at fault, and all that depends on them. It reports
// whether there was a fault, and the rest of the language still means what it did.
func (r *remainder) drop(faults source.Errors) bool {
	for _, fault := range faults {
		d := r.declarationAt(fault.Pos)
		if d == nil || !r.dropOne(d) {
			return false
		}
		// A notation may lack the very token that a quotation uses.
		_, isNotation := d.(*syntax.Notation)
		if isNotation {
			r.spellings = append(r.spellings, everyQuotation)
		}
	}
	for before := 0; before < len(r.dropped); {
		before = len(r.dropped)
		for _, m := range r.modules {
			for _, d := range m.Decls {
				if !r.dropped[d] && !isHide(d) && r.mentions[d].Any(r.names, r.spellings) && !r.dropOne(d) {
					return false
				}
			}
		}
	}
	return len(faults) > 0
}

// everyQuotation is a spelling that all quotations have.
const everyQuotation = "`"

// maxDropped bounds the declarations that are dropped, and so the passes that find them.
const maxDropped = 200

// dropOne reports whether d is about a constructor or a function of the user's own, and drops it if so.
func (r *remainder) dropOne(d syntax.Decl) bool {
	subject := syntax.Subject(d)
	anyKind := func(syntax.Decl) bool { return true }
	inLibrary := func(m *library.Module) bool { return m.Declares(subject, anyKind) }
	own := func(m *syntax.File) bool {
		return slices.ContainsFunc(m.Decls, func(other syntax.Decl) bool { return syntax.Declared(other) == subject })
	}
	if subject == "" || len(r.dropped) >= maxDropped || !slices.ContainsFunc(r.modules, own) && slices.ContainsFunc(library.All(), inLibrary) {
		return false
	}
	r.dropped[d] = true
	r.names[subject] = true
	r.spellings = append(r.spellings, syntax.Spellings(d)...)
	return true
}

// isHide reports whether d hides constructors. That is judged by the whole language, so no remainder has it.
func isHide(d syntax.Decl) bool {
	_, hides := d.(*syntax.Hide)
	return hides
}

// translates reports whether a translation rule is left, without which the later stages have nothing to find.
func (r *remainder) translates() bool {
	return slices.ContainsFunc(r.modules, func(m *syntax.File) bool {
		return slices.ContainsFunc(m.Decls, func(d syntax.Decl) bool {
			e, ok := d.(*syntax.Equation)
			return ok && e.Kind == syntax.Translation && !r.dropped[d]
		})
	})
}

func (r *remainder) module(name string) *syntax.File {
	i := slices.IndexFunc(r.modules, func(m *syntax.File) bool { return m.Source.Name == name })
	if i < 0 {
		return nil
	}
	return r.modules[i]
}

func (r *remainder) declarationAt(pos source.Pos) syntax.Decl {
	m := r.module(fileName(pos))
	if m == nil {
		return nil
	}
	for _, d := range m.Decls {
		if d.Head().Pos.Offset <= pos.Offset && pos.Offset <= d.Head().End {
			return d
		}
	}
	return nil
}

// text returns a module with blanks for what is dropped, so that all else keeps its place.
func (r *remainder) text(m *syntax.File) []byte {
	text := []byte(m.Source.Text)
	for _, d := range m.Decls {
		if r.dropped[d] || isHide(d) {
			h := d.Head()
			for line := range bytes.SplitSeq(text[h.Pos.Offset:h.End], []byte("\n")) {
				copy(line, bytes.Repeat([]byte(" "), len(line)))
			}
		}
	}
	return text
}

// load returns the faults of the remainder, and the stage that found them.
func (r *remainder) load(options Options) (source.Errors, stage) {
	read := options.ReadFile
	options.ReadFile = func(path string) ([]byte, error) {
		m := r.module(path)
		if m == nil {
			return read(path)
		}
		return r.text(m), nil
	}
	main := r.modules[len(r.modules)-1]
	_, failed, err := stages(&source.File{Name: main.Source.Name, Text: string(r.text(main))}, options)
	return source.All(err), failed
}

// inOriginals returns faults of the remainder with their places in the modules as they were written.
func (r *remainder) inOriginals(faults source.Errors) source.Errors {
	original := func(pos source.Pos) source.Pos {
		m := r.module(fileName(pos))
		if m == nil {
			return pos
		}
		return m.Source.At(pos.Offset)
	}
	var moved source.Errors
	for _, fault := range faults {
		e := &source.Error{Pos: original(fault.Pos), End: fault.End, Message: fault.Message, Cause: fault.Cause}
		for _, note := range fault.Notes() {
			note.Pos = original(note.Pos)
			e.AddNote(note)
		}
		moved = append(moved, e)
	}
	return moved
}

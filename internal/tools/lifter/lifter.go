// Package lifter writes the Go code that lifts hand-written object algebras
// to a wider carrier, after Inostroza and van der Storm, "Modular Interpreters
// with Implicit Context Propagation".
//
// An algebra is a generic interface: its type parameters are sorts and its
// methods are constructors. A base implements it at some carriers, which are
// read off its method signatures, so its source is never needed. The target
// carriers are given or worked out. Each lifted constructor returns a function
// of the target carrier, which closes its operands over the parameters that
// the base does not know, hands them to the base, and runs the result.
//
// That code shares nothing between evaluations, so it is right under
// recursion, escaping closures and goroutines. It is fast when the compiler
// can inline the base's constructor, for then the closures vanish. Three
// choices serve that: a base is held at its concrete type, a lifted
// constructor is itself never inlined, and a base that was generated here is
// bypassed in favour of the base that it lifts.
package lifter

import (
	"errors"
	"fmt"
	"go/token"
	"path/filepath"
	"strings"

	"github.com/slift-lang/slift/internal/files"

	"github.com/spf13/pflag"
)

// A Request describes one generated file, in the words of the command line.
type Request struct {
	Type      string   // the name of the type to write
	Fragments []string // each "Algebra=Base" or "Algebra[Sort,...]=Base"
	To        []string // each "Carrier" or "Sort=Carrier"
	Imports   []string // each "path" or "name=path"
	Output    string   // the file; its directory is the package
}

// Bind declares the flags that fill r. Fragments are the other arguments.
func (r *Request) Bind(flags *pflag.FlagSet) {
	flags.StringVar(&r.Type, "type", "", "`name` of the type to write (required)")
	flags.StringArrayVar(&r.To, "to", nil, "target `carrier` of every sort, or Sort=carrier for one; repeatable (default: the joint carrier)")
	flags.StringArrayVar(&r.Imports, "import", nil, "`path`, or name=path, of a package that the arguments use and no file imports; repeatable")
	flags.StringVarP(&r.Output, "output", "o", "", "`file` to write, in the package to read (default: <type>_lift.go, in lower case)")
}

// Validate reports a request that is malformed whatever the package holds.
func (r Request) Validate() error {
	switch {
	case r.Type == "":
		return errors.New("--type is required: it names the type to write")
	case !isName(r.Type):
		return fmt.Errorf("--type %q is not a Go identifier", r.Type)
	case len(r.Fragments) == 0:
		return errors.New("nothing to lift: give at least one Algebra=Base")
	case filepath.Ext(r.Path()) != ".go":
		return fmt.Errorf("--output %q does not end in .go", r.Output)
	}
	for _, f := range r.Fragments {
		if algebra, base, _ := strings.Cut(f, "="); algebra == "" || base == "" {
			return fmt.Errorf("argument %q is not of the form Algebra=Base", f)
		}
	}
	for _, spec := range r.Imports {
		if name, path := cutLabel(spec); path == "" || name != "" && !isName(name) {
			return fmt.Errorf("--import %q is not of the form path or name=path", spec)
		}
	}
	return nil
}

// Path returns the file that r writes.
func (r Request) Path() string {
	if r.Output != "" {
		return r.Output
	}
	return strings.TrimLeft(strings.ToLower(r.Type), "_") + "_lift.go"
}

// Run generates the file that r describes and writes it.
func Run(r Request) error {
	if err := r.Validate(); err != nil {
		return err
	}
	if err := checkReplaceable(r.Path()); err != nil {
		return err
	}
	pkg, err := Load(filepath.Dir(r.Path()), r.Imports...)
	if err != nil {
		return err
	}
	code, err := pkg.Generate(r)
	if err != nil {
		return err
	}
	return files.Replace(map[string][]byte{r.Path(): code})
}

// Generate returns the text of the file that r describes. What that file
// holds now plays no part. Load must have been given r's imports.
func (p *Package) Generate(r Request) ([]byte, error) {
	if err := r.Validate(); err != nil {
		return nil, err
	}
	u := &union{scope: p.scopeFor(r), name: r.Type}
	for _, step := range []func(){
		func() { u.readFragments(r.Fragments) },
		func() { u.readTargets(r.To) },
		u.joinCarriers,
		u.planConstructors,
	} {
		if step(); len(u.faults) > 0 {
			return nil, u.faults
		}
	}
	return u.emit()
}

// A union is the type being generated, and all that is known about it.
type union struct {
	*scope
	name      string
	fragments []*fragment
	sorts     []*sort // in order of first appearance
}

func isName(s string) bool { return token.IsIdentifier(s) && s != "_" }

// cutLabel splits "label=rest"; the label is optional.
func cutLabel(s string) (label, rest string) {
	if label, rest, ok := strings.Cut(s, "="); ok {
		return strings.TrimSpace(label), rest
	}
	return "", s
}

package main

import (
	"cmp"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/slift-lang/slift/internal/files"
	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/render"
	"github.com/slift-lang/slift/internal/syntax"
	"github.com/slift-lang/slift/internal/tools/judgement"
	"github.com/slift-lang/slift/internal/tools/transition"
	"github.com/slift-lang/slift/internal/tools/typeset"
	"github.com/slift-lang/slift/lift/source"
)

func deriveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "derive FILE",
		Short: "Print the rules derived from a language's translation rules",
		Long: `Derive prints the rules that FILE's translation rules come to: in the
meta-language, as inference rules for a terminal or for LaTeX, or as JSON.`,
		Example: `  slift derive bool.tr
  slift derive --format rules --construct Nand --interp E --steps bool.tr
  slift derive --format latex --all -o bool.tex bool.tr
  slift derive --standalone bool.tr > alone.meta
  slift derive --machine bool.tr`,
		Args: between(1, 1, "one language file"),
	}
	loader, flags := newLoader(cmd), cmd.Flags()
	var view ruleView
	flags.StringVarP(&view.format, "format", "f", "meta", "print the rules as `meta|rules|latex|json`")
	flags.StringSliceVarP(&view.constructs, "construct", "c", nil, "print only the constructs with these `NAMES`, of any module")
	flags.StringSliceVarP(&view.interps, "interp", "i", nil, "print only the interpretations with these `NAMES`")
	flags.BoolVar(&view.all, "all", false, "print every construct of the language, and the functions that its rules call")
	flags.BoolVar(&view.Steps, "steps", false, "show each step of each derivation, with its reason")
	flags.BoolVar(&view.Subst, "subst", false, "show how substitution goes through each construct")
	maxPathsFlag(cmd, &view.MaxPaths)
	out := flags.StringP("out", "o", "", "write to `FILE`, and not to standard output")
	standalone := flags.Bool("standalone", false, "print the whole language as one module, with no import and no translation rule")
	machine := flags.Bool("machine", false, "print the transition rules of the abstract machine that runs the language")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		switch shaped := view.firstFlag(cmd); {
		case *machine && *standalone:
			return usagef("give --machine or --standalone, not both")
		case *machine && shaped != "":
			return usagef("give --machine or --%s, not both", shaped)
		case *standalone && shaped != "":
			return usagef("give --standalone or --%s, not both; --all shows the whole language in any format", shaped)
		case flags.Changed("out") && *out == "":
			return usagef("--out needs the name of a file")
		}
		if err := view.validate(); err != nil {
			return err
		}
		lang, err := loader.load(args[0])
		if err != nil {
			return err
		}
		var text string
		switch {
		case *machine:
			err = language.Runnable(lang)
			if err == nil {
				text = transition.Machine(lang)
			}
		case *standalone:
			text = render.Standalone(lang)
		case view.firstFlag(cmd) == "":
			text = render.Derived(lang)
		default:
			text, err = view.text(lang)
		}
		if err != nil {
			return err
		} else if *out == "" || *out == "-" {
			return output(cmd, text)
		} else if isSource(lang, *out) {
			return usagef("%s is a module of the language; write to another file", *out)
		}
		if target, err := os.Stat(*out); err == nil && target.Mode()&(fs.ModeDevice|fs.ModeNamedPipe) != 0 {
			return os.WriteFile(*out, []byte(text), 0o666)
		}
		return files.Replace(map[string][]byte{*out: []byte(text)})
	}
	return cmd
}

// isSource reports whether path is a file that lang was read from.
func isSource(lang *model.Language, path string) bool {
	target, err := os.Stat(path)
	return err == nil && slices.ContainsFunc(lang.Modules, func(m *model.Module) bool {
		module, err := os.Stat(m.File.Name)
		return !m.Builtin && err == nil && os.SameFile(module, target)
	})
}

func maxPathsFlag(cmd *cobra.Command, n *int) {
	cmd.Flags().IntVar(n, "max-paths", judgement.DefaultMaxPaths, "keep a rule in its compact form if an equation has more than `N` paths")
}

func checkMaxPaths(n int) error {
	if n < 0 {
		return usagef("--max-paths cannot be negative")
	}
	return nil
}

// A ruleView holds the flags that choose which rules are printed, and how.
type ruleView struct {
	judgement.Options
	format              string
	constructs, interps []string
	all                 bool
}

// firstFlag returns the name of one that asks for more than the plain output, or "".
func (v *ruleView) firstFlag(cmd *cobra.Command) string {
	for _, name := range []string{"format", "construct", "interp", "all", "steps", "subst"} {
		if flag := cmd.Flag(name); flag.Value.String() != flag.DefValue {
			return name
		}
	}
	return ""
}

func (v *ruleView) writer() func(*judgement.Document) string {
	return map[string]func(*judgement.Document) string{
		"meta": typeset.Meta, "rules": typeset.Terminal, "latex": typeset.LaTeX, "json": typeset.JSON,
	}[v.format]
}

func (v *ruleView) validate() error {
	if v.writer() == nil {
		return usagef("there is no format %q; choose meta, rules, latex or json", v.format)
	} else if v.all && len(v.constructs) > 0 {
		return usagef("give --all or --construct, not both")
	}
	return checkMaxPaths(v.MaxPaths)
}

func (v *ruleView) text(lang *model.Language) (string, error) {
	cons, err := chosen(v.constructs, lang.Cons, "construct", func(c *model.Con) string { return c.Name })
	interps, other := chosen(v.interps, lang.Interps, "interpretation", func(h *model.Interp) string { return h.Name })
	err = cmp.Or(err, other)
	if err != nil {
		return "", err
	}
	v.Cons, v.Interps, v.ByName = cons, interps, v.format == "meta"
	if v.all {
		v.Cons, v.Funcs = judgement.Reachable(lang)
	} else if len(v.constructs) == 0 {
		v.Cons = judgement.Own(lang)
	}
	return v.writer()(judgement.Describe(lang, v.Options)), nil
}

// chosen returns the items with the given names, in that order, or all if none is given.
func chosen[T comparable](wanted []string, items []T, kind string, name func(T) string) ([]T, error) {
	if len(wanted) == 0 {
		return items, nil
	}
	var found []T
	for _, word := range wanted {
		var names []string
		word = syntax.Normal(word)
		for _, item := range items {
			names = append(names, name(item))
			if name(item) == word && !slices.Contains(found, item) {
				found = append(found, item)
			}
		}
		if !slices.Contains(names, word) {
			return nil, usagef("the language has no %s %q%s", kind, word, source.Suggest(word, slices.Values(names)))
		}
	}
	return found, nil
}

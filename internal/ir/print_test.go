package ir

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/slift-lang/slift/internal/language"
	"github.com/slift-lang/slift/internal/model"
)

var (
	shown     = flag.String("language", "", "for TestShow: the `FILE` of a language")
	shownPass = flag.String("pass", "", "for TestShow: stop after the pass of this `NAME`")
	shownRule = flag.String("rule", "", "for TestShow: print only the rules whose names hold this `TEXT`")
)

// TestShow prints the form of any language, for a maintainer to read.
func TestShow(t *testing.T) {
	if *shown == "" {
		t.Skip("needs -language")
	}
	lang, err := language.Load(*shown, language.Options{})
	if err != nil {
		t.Fatal(err)
	}
	fmt.Print(Format(rulesOf(compileThrough(lang, *shownPass), *shownRule)...))
}

// compileThrough takes a language through the passes up to one of a name, or through all.
func compileThrough(lang *model.Language, last string) *Program {
	done := false
	return compile(lang, Options{}, func(pass Pass) bool {
		wanted := !done
		done = done || pass.Name == last
		return wanted
	})
}

// rulesOf returns the rules for running whose names hold some text.
func rulesOf(p *Program, text string) []*Proc {
	return slices.DeleteFunc(slices.Clone(p.roots), func(proc *Proc) bool { return !proc.Running || !strings.Contains(proc.Name, text) })
}

// Package manual writes a language's reference manual as one page of HTML.
//
// The page is made from the doc comments and the rules alone, so it cannot fall
// behind them. It holds its style and its picture, has no script, and fetches
// nothing. It is built without templates, which every start of slift would pay for.
package manual

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/slift-lang/slift/internal/files"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/judgement"
)

//go:embed style.css
var style markup

// marker starts every page, and tells it from a file of the user's.
const marker = "<!DOCTYPE html>\n<!-- Written by slift doc. DO NOT EDIT. -->"

// Write puts the manual in dir, as index.html. It replaces only a page that it wrote.
func Write(lang *model.Language, dir string, maxPaths int) error {
	path := filepath.Join(dir, "index.html")
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		old, err := os.ReadFile(path)
		if err != nil {
			return fmt.Errorf("cannot tell whether slift doc wrote %s: %w", path, errors.Unwrap(err))
		}
		// Git may have changed the ends of the lines.
		if !bytes.HasPrefix(bytes.ReplaceAll(old, []byte("\r"), nil), []byte(marker)) {
			return inTheWay(path)
		}
	} else if _, err := os.Lstat(path); err == nil {
		return inTheWay(path)
	} else if errors.Is(err, fs.ErrPermission) {
		return fmt.Errorf("cannot write %s: %w", path, fs.ErrPermission)
	}
	return files.Replace(map[string][]byte{path: []byte(Page(lang, maxPaths))})
}

func inTheWay(path string) error {
	return fmt.Errorf("%s was not written by slift doc, and is in the way; move it, or choose another folder", path)
}

// A page is a manual while it is being written.
type page struct {
	writer
	*judgement.Document
	ids map[*model.Con]string
}

// Page returns the manual of a loaded language.
func Page(lang *model.Language, maxPaths int) string {
	cons, funcs := judgement.Reachable(lang)
	// What a program must pass comes before how it runs.
	interps := slices.DeleteFunc(slices.Clone(lang.Interps), func(h *model.Interp) bool { return slices.Contains(lang.Phases(), h) })
	p := &page{ids: map[*model.Con]string{}, Document: judgement.Describe(lang, judgement.Options{
		Cons: cons, Interps: append(lang.Phases(), interps...), Funcs: funcs, MaxPaths: maxPaths, Steps: true, Subst: true,
	})}
	uses := map[string]int{}
	for _, c := range p.Constructs {
		// A name starts with a capital, as no other id does; hidden constructs may share one.
		p.ids[c.Con], uses[c.Name] = c.Name, uses[c.Name]+1
		if uses[c.Name] > 1 {
			p.ids[c.Con] += "-" + strconv.Itoa(uses[c.Name])
		}
	}
	hidden := slices.ContainsFunc(p.Constructs, internal)
	sections := []struct {
		id, title string
		present   bool
		write     func()
	}{
		{"syntax", "Syntax", len(p.Constructs) > 0, p.syntax},
		{"judgements", "Judgements", len(p.Interpretations) > 0, p.judgements},
		{"constructs", "Constructs", len(p.Constructs) > 0, p.constructs},
		{"hidden", "Hidden constructs", hidden, p.hidden},
		{"functions", "Functions", len(p.Functions) > 0, p.functions},
		{"modules", "Modules and effects", true, p.modules},
	}

	main := lang.Main()
	p.put(marker + "\n" + `<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
`)
	p.put("<title>%s: reference manual</title>\n<style>\n", main.Name)
	p.out.WriteString(string(style))
	p.put("</style>\n</head>\n<body>\n<header>\n<h1>%s</h1>\n", main.Name)
	p.prose(main.Doc)
	p.put("</header>\n<nav>\n")
	for _, s := range sections {
		if s.present {
			p.put(`<a href="#%s">%s</a>`+"\n", s.id, s.title)
		}
	}
	p.put("</nav>\n<main>\n")
	for _, s := range sections {
		if s.present {
			p.put(`<section id="%s">`+"\n<h2>%s</h2>\n", s.id, s.title)
			s.write()
			p.put("</section>\n")
		}
	}
	p.put("</main>\n</body>\n</html>\n")
	return p.out.String()
}

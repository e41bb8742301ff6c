package manual

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/tools/judgement"
)

func (p *page) modules() {
	p.put("<p>An arrow leads from a module to one that it imports, unless other arrows lead there already. " +
		"A module's effects are on its right. The modules of the built-in library have no colour.</p>\n")
	p.picture()
	if len(p.Language.Effects) == 0 {
		return
	}
	p.put("<table>\n<tr><th>Effect</th><th>Used by</th></tr>\n")
	for _, e := range p.Language.Effects {
		kind := string(e.Kind)
		if e.Extern {
			kind = "extern " + kind
		} else if e.Lasting {
			kind = "lasting " + kind
		}
		if e.Sort != nil {
			kind += " of " + e.Sort.String()
		}
		p.put(`<tr><td>%s <span class="signature">: %s</span>`, e.Name, kind)
		p.prose(e.Doc)
		p.put("</td><td>%s</td></tr>\n", cmp.Or(strings.Join(p.users(e), ", "), "nothing"))
	}
	p.put("</table>\n")
}

// The measures of the picture, in pixels. Its text has a fixed pitch.
const (
	pitch     = 8
	boxHeight = 28
	rowHeight = 38
	padding   = 10
)

func boxWidth(text string) int { return judgement.Text{{Text: text}}.Width()*pitch + 2*padding }

// picture draws the modules in one column, which suits a phone however many they
// are. Imports are arcs on the left, so none passes behind a box.
func (p *page) picture() {
	n := strconv.Itoa
	label := func(e *model.Effect) string { return e.Name + " : " + string(e.Kind) }
	modules := slices.Clone(p.Language.Modules)
	slices.Reverse(modules)
	effects, middle := map[*model.Module][]*model.Effect{}, map[*model.Module]int{}
	moduleWidth, effectWidth, height := 0, 0, 0
	for _, e := range p.Language.Effects {
		effects[e.Module], effectWidth = append(effects[e.Module], e), max(effectWidth, boxWidth(label(e)))
	}
	for _, m := range modules {
		middle[m], moduleWidth = height+rowHeight/2, max(moduleWidth, boxWidth(m.Name))
		height += rowHeight * max(1, len(effects[m]))
	}
	bulge := func(distance int) int { return 24 + 96*distance/max(height, 6*rowHeight) }
	left := 3*bulge(height)/4 + padding
	right := left + moduleWidth
	width := right + 3*padding + effectWidth + 2

	p.put(`<svg role="img" aria-label="Modules, their imports and their effects" viewBox="0 0 %s %s" width="%s">`+"\n", n(width), n(height), n(width))
	p.put(`<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>` + "\n")
	box := func(class, text string, x, y, width, radius int) {
		p.put(`<g class="%s"><rect x="%s" y="%s" width="%s" height="%s" rx="%s"/><text x="%s" y="%s">%s</text></g>`+"\n",
			class, n(x), n(y-boxHeight/2), n(width), n(boxHeight), n(radius), n(x+width/2), n(y+4), text)
	}
	for _, m := range modules {
		for _, imported := range nearestImports(m) {
			from, to := middle[m]+6, middle[imported]-4
			x := n(left - bulge(to-from))
			p.put(`<path class="import" marker-end="url(#arrow)" d="M%s %sC%s %s %s %s %s %s"/>`+"\n", n(left), n(from), x, n(from), x, n(to), n(left), n(to))
		}
		class := "module"
		if m.Builtin {
			class = "library"
		}
		box(class, m.Name, left, middle[m], moduleWidth, 5)
		for i, e := range effects[m] {
			y, x := middle[m]+i*rowHeight, right+3*padding
			p.put(`<path class="declares" d="M%s %sH%sV%sH%s"/>`+"\n", n(right), n(middle[m]), n((right+x)/2), n(y), n(x))
			box("effect", label(e), x, y, boxWidth(label(e)), boxHeight/2)
		}
	}
	p.put("</svg>\n")
}

// nearestImports returns the imports of m that none of its others brings along.
func nearestImports(m *model.Module) []*model.Module {
	further := map[*model.Module]bool{}
	var visit func(*model.Module)
	visit = func(from *model.Module) {
		for _, to := range from.Imports {
			if !further[to] {
				further[to] = true
				visit(to)
			}
		}
	}
	for _, imported := range m.Imports {
		visit(imported)
	}
	return slices.DeleteFunc(slices.Clone(m.Imports), func(imported *model.Module) bool { return further[imported] })
}

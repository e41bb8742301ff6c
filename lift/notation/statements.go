package notation

import (
	"slices"
	"strings"
)

// statements is what layout needs to know of a grammar: where its forms have blocks and lists of
// statements, and which tokens can start a line. All of it is empty for a grammar with no Layout.
type statements struct {
	// starters holds the tokens that can start a statement. A line that starts with any
	// other, such as `else` or `.`, goes on from the line before.
	starters symbolSet
	// closers holds the tokens that close a bracket. The last statement needs no line end before one.
	closers symbolSet
	// blockHeads and blockTails hold the rules that can start, or go on, with an indented block.
	blockHeads, blockTails map[*table][]*rule
}

// An itemLayout is the part that an item plays in layout.
type itemLayout struct {
	// opens is the region that this token starts; the next token that closes ends it.
	opens  regionKind
	closes bool
	list   listKind
	ending endingKind
}

// A listKind tells whether a group with no separator is a list of statements.
type listKind uint8

const (
	noList    listKind = iota
	blockList          // it is all of a block or of a program, so its lines are aligned
	innerList          // it has the same elements, in another place: "case" e ":" {s}*
)

// An endingKind tells whether the token that a line end stands for prints as one.
type endingKind uint8

const (
	written    endingKind = iota // no: it is another token, or one of several, as in for a; b; c
	separates                    // between two statements
	terminates                   // after a statement, so that the last one needs no line after it
)

// findLayout gives the items of the grammar their parts in layout.
func (g *Grammar) findLayout() {
	var lists []*item
	operands := map[*table]bool{}
	for _, r := range g.readable {
		if !r.suspendsLayout() {
			g.markEndings(r, r.items)
			lists = g.markBrackets(r.items, lists)
		}
		for it := range eachItem(r.items) {
			operands[it.table] = true
		}
	}
	// A sort that is no operand is that of whole programs.
	for _, r := range g.readable {
		if !operands[r.table] {
			lists = append(lists, g.listsIn(r.items)...)
		}
	}
	statementSorts := map[*table]bool{}
	for _, list := range lists {
		list.list = blockList
		statementSorts[list.items[0].table] = true
	}
	for _, r := range g.readable {
		for it := range eachItem(r.items) {
			if it.list == noList && it.plainList() && !it.items[0].own && statementSorts[it.items[0].table] {
				it.list = innerList
			}
		}
	}
	for _, r := range g.readable {
		g.markWordBlocks(r.items)
	}
}

func (g *Grammar) isLine(it *item) bool {
	return it.text != "" && it.text == g.spec.Layout.Line && !it.delimiter
}

// plainList reports whether an item is terms of one program sort, with nothing between them.
func (it *item) plainList() bool {
	return it.repeats() && it.text == "" && len(it.items) == 1 && it.items[0].table != nil
}

func (g *Grammar) markEndings(r *rule, items []item) {
	var lines []int
	for i := range items {
		it := &items[i]
		if it.group() {
			g.markEndings(r, it.items)
		}
		switch {
		case !g.isLine(it):
		case it.group():
			it.ending = separates
		default:
			lines = append(lines, i)
		}
	}
	if len(lines) != 1 || lines[0] == 0 {
		return
	}
	it := &items[lines[0]]
	it.ending = separates
	if lines[0] == len(items)-1 && !(r.infix && it == &r.items[1]) {
		it.ending = terminates
	}
}

// markBrackets pairs the brackets among items. It appends to lists the plain lists of each block.
func (g *Grammar) markBrackets(items []item, lists []*item) []*item {
	var open []int
	for i := range items {
		it := &items[i]
		if it.group() {
			lists = g.markBrackets(it.items, lists)
		}
		if it.kind != Token {
			continue
		}
		last := len(open) - 1
		if last >= 0 && strings.HasPrefix(it.text, g.closerOf(items[open[last]].text)) {
			opener, inside := &items[open[last]], items[open[last]+1:i]
			open = open[:last]
			it.closes = true
			// The printer must meet both brackets, even if a line end can stand for one.
			it.ending = written
			opener.ending = written
			opener.opens = bracketed
			if !opener.delimiter {
				opener.opens = g.regionOf(opener.text, it.text, inside)
			}
			if opener.opens != bracketed {
				lists = append(lists, g.listsIn(inside)...)
			}
		}
		if g.closerOf(it.text) != "" {
			open = append(open, i)
		}
	}
	return lists
}

// closerOf returns how the token starts that closes a bracket, or "" if a token opens none.
func (g *Grammar) closerOf(text string) string {
	if text == g.spec.Layout.Indent {
		return g.spec.Layout.Dedent
	}
	for _, pair := range []string{"()", "[]", "{}"} {
		if strings.Contains(text, pair[:1]) && !strings.Contains(text, pair[1:]) {
			return pair[1:]
		}
	}
	return ""
}

// regionOf tells what a pair of brackets encloses. Braces are a block, unless they hold commas as a
// record does. Other brackets are one only around a group of lines, as in Go's import ( ).
func (g *Grammar) regionOf(open, close string, inside []item) regionKind {
	hasComma := slices.ContainsFunc(inside, func(it item) bool { return it.text == "," && !g.isLine(&it) })
	switch layout := g.spec.Layout; {
	case hasComma:
		return bracketed
	case open == layout.Indent && close == layout.Dedent:
		return indented
	case open == "{", len(inside) == 1 && inside[0].holdsLines():
		return lined
	}
	return bracketed
}

// listsIn returns the plain lists among items, and those that are the whole of one of their operands.
func (g *Grammar) listsIn(items []item) []*item {
	var lists []*item
	for i := range items {
		for _, it := range items[i].wholes() {
			if it.plainList() {
				lists = append(lists, it)
			}
		}
	}
	return lists
}

// wholes returns the groups that an item is: itself, or the forms of its sort that are a group alone.
func (it *item) wholes() []*item {
	if it.table == nil {
		return []*item{it}
	}
	var groups []*item
	for _, r := range it.table.heads.others {
		if len(r.items) == 1 && r.items[0].group() {
			groups = append(groups, &r.items[0])
		}
	}
	return groups
}

// holdsStatements reports whether each element of a group is a statement.
func (it *item) holdsStatements() bool { return it.list != noList || it.holdsLines() }

// holdsLines reports whether a group has the token of a line end between its elements, or after each.
func (it *item) holdsLines() bool {
	return it.repeats() && (it.ending != written || it.items[len(it.items)-1].ending != written)
}

// markWordBlocks makes a block of statements that stand between two words, as in "do" {s}* "end".
func (g *Grammar) markWordBlocks(items []item) {
	for i := range items {
		it := &items[i]
		if it.group() {
			g.markWordBlocks(it.items)
		}
		if i == 0 || i == len(items)-1 || !slices.ContainsFunc(it.wholes(), (*item).holdsStatements) {
			continue
		}
		opener, closer := &items[i-1], &items[i+1]
		if opener.kind == Token && opener.opens == inherited && !g.isLine(opener) &&
			closer.kind == Token && !closer.closes && !g.isLine(closer) && endsInWord(closer.text) {
			opener.opens = lined
			closer.closes = true
		}
	}
}

// findStatementStarts fills in statements. It needs the rest of n complete.
func (n *neighbours) findStatementStarts() {
	g := n.grammar
	n.starters = n.newSet()
	n.closers = n.newSet()
	n.blockHeads = map[*table][]*rule{}
	n.blockTails = map[*table][]*rule{}
	if !g.spec.Layout.isSet() {
		return
	}
	for _, r := range g.readable {
		// After a form that ends its own line, the next statement is taken to be of the same sort.
		n.addStarters(r, r.items, n.sorts[r.table].first)
		switch {
		case !r.infix && n.first(r.items, r.table, nil).has(symBlock):
			n.blockHeads[r.table] = append(n.blockHeads[r.table], r)
		case r.infix && n.first(r.items[1:], r.table, nil).has(symBlock):
			n.blockTails[r.table] = append(n.blockTails[r.table], r)
		}
	}
	// Where a statement can start with a name, it can with each keyword that is a name there.
	for _, sort := range n.sorts {
		if !n.starters.has(sort.name) {
			continue
		}
		for text, s := range g.lexicon.symbols {
			if g.lexicon.nameLength(text) > 0 && (g.lexicon.soft[s] || !sort.reserved.has(s)) {
				n.starters.add(s)
			}
		}
	}
}

func (n *neighbours) addStarters(r *rule, items []item, beyond symbolSet) {
	for i := range items {
		it := &items[i]
		if it.closes {
			n.closers.add(it.symbol)
		}
		switch {
		case it.group():
			if it.holdsStatements() {
				n.starters.include(n.first(it.items, r.table, nil))
			}
			n.addStarters(r, it.items, n.afterElement(r, it, n.first(items[i+1:], r.table, beyond)))
		case it.kind != Token:
		case n.grammar.isLine(it):
			n.starters.include(n.first(items[i+1:], r.table, beyond))
		case it.opens == indented:
			n.starters.include(n.first(items[i+1:], r.table, nil))
		}
	}
}

// endsLine reports whether a line may end before one of some tokens.
func (n *neighbours) endsLine(next symbolSet) bool {
	line := n.grammar.lexicon.line
	return next.has(symLineEnd) || line != symOther && next.has(line)
}

// startsStatement reports whether a token can be the first of a statement.
func (n *neighbours) startsStatement(s symbol) bool {
	// A token of a quotation is not asked about, and a pattern can match anything.
	return s != symEnd && (n.starters.has(s) || n.starters.has(symSpelt))
}

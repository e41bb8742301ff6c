package notation

import (
	"slices"
	"strings"

	"github.com/slift-lang/slift/lift/source"
)

// A commentRule tells what a comment mark is at a place where a pattern could take it for
// text. It follows from the delimiters that touch the place.
type commentRule uint8

const (
	// It starts a comment, or a pattern such as \S+ would take the mark of each one.
	commentsWin commentRule = iota
	// It is text to a pattern that can match a blank: "(" ~ e ~ ")".
	proseWins
	// It is text to any pattern that matches there: "@" ~ s `\S+`, or "<p>" {~ n}* ~ "</p>".
	patternsWin
	// It is never a comment, and blanks count against a reading that skips them: "'" ~ s `[^']+` ~ "'".
	noComments
	// Blanks and comments count against a reading that skips them: "|" ~ "|".
	nothingSkipped
)

// findEnclosed gives items their rules for comments. It needs the tables complete.
func findEnclosed(items []item, afterToken bool) {
	opener := -1
	for i := range items {
		it := &items[i]
		if it.pattern != nil && it.tight && afterToken {
			it.comments = max(it.comments, patternsWin)
		}
		if it.group() {
			first := &it.items[0]
			if first.pattern != nil && it.tight && afterToken && it.kind == Optional {
				first.comments = max(first.comments, patternsWin)
			}
			findEnclosed(it.items, afterToken && it.text == "")
		}
		afterToken = it.kind == Token
		if afterToken {
			if opener >= 0 && it.tight {
				enclose(&items[opener], items[opener+1:i], it)
			}
			opener = i
		}
	}
}

// enclose gives their rules to the items between two tokens, of which the second has a ~.
func enclose(opener *item, between []item, closer *item) {
	quotes := strings.HasSuffix(opener.text, closer.text)
	quoteMarks := quotes && strings.ContainsAny(closer.text, "\"'`")
	touching := !slices.ContainsFunc(between, func(it item) bool { return !it.touches() })
	// Forth's ." is followed by a blank, and is a quote all the same.
	if !touching && !quoteMarks {
		return
	}
	rule := proseWins
	switch text := isText(between); {
	case text && quotes, len(between) == 0 && quoteMarks:
		rule = noComments
	case len(between) == 0 && quotes:
		rule = nothingSkipped
	case text:
		rule = patternsWin
	}
	for it := range eachItem(between) {
		if it.kind == Operand && (it.pattern != nil || it.table != nil) && it.borders(between) {
			it.comments = max(it.comments, rule)
		}
	}
	if rule >= noComments {
		closer.comments = rule
		closer.delimiter = true
		closer.exact = true
	}
}

// touches reports whether there is a ~ before it, or before the first item of its group.
func (it *item) touches() bool { return it.tight || it.group() && it.items[0].touches() }

// borders reports whether it is one of items, or starts one of their groups. The operand of
// a hole, {"${" ~ e ~ "}"}*, does neither.
func (it *item) borders(items []item) bool {
	for i := range items {
		if it == &items[i] || items[i].group() && it.borders(items[i].items[:1]) {
			return true
		}
	}
	return false
}

// isText reports whether items have a pattern, or a run of touching terms that may be patterns.
func isText(items []item) bool {
	for i := range items {
		it := &items[i]
		if it.pattern != nil {
			return true
		}
		if !it.group() {
			continue
		}
		first := &it.items[0]
		run := it.repeats() && it.text == "" && first.tight && first.table != nil
		if isText(it.items[:1]) || run && first.table.startsWithPattern(map[*table]bool{}) {
			return true
		}
	}
	return false
}

func (t *table) startsWithPattern(seen map[*table]bool) bool {
	if seen[t] {
		return false
	}
	seen[t] = true
	return slices.ContainsFunc(t.heads.others, func(r *rule) bool {
		return slices.ContainsFunc(leading(r.items).operands, func(it *item) bool {
			return it.pattern != nil || it.table != nil && it.table.startsWithPattern(seen)
		})
	})
}

// enclosedOperand reads an operand whose place has a rule for comments. The pattern may be
// in another form, so the rule is left at the position for it to find.
func (p *parser) enclosedOperand(it *item, at int32, afterToken bool) result {
	if it.comments == commentsWin {
		return p.operand(it, at, afterToken)
	}
	if it.table != nil && p.commentNext(at) >= 0 {
		if p.commentRules == nil {
			p.commentRules = map[int32]commentRule{}
		}
		p.commentRules[at] = max(p.commentRules[at], it.comments)
	}
	r := p.operand(it, at, afterToken)
	if r.node == nil || r.end == at {
		p.gap(it, at, len(p.source))
		return r
	}
	cost, allowed := p.gap(it, at, r.node.Offset)
	if !allowed {
		return result{}
	}
	r.cost += cost
	return r
}

// gap judges the blanks and comments that a reading skips before the item it, from a
// position up to an offset.
func (p *parser) gap(it *item, at int32, end int) (cost int32, allowed bool) {
	if it.comments < noComments || end <= int(at) {
		return 0, true
	}
	comment := p.commentNext(at)
	if it.comments == nothingSkipped || comment < 0 || comment >= end {
		return costBlanks, true
	}
	p.blame(at, func() *source.Error {
		mark := p.lexicon.commentAt(p.source[comment:]).open
		message := "found " + quote(mark) + ", which this text cannot hold; there are no comments between quotes"
		return &source.Error{Pos: p.file.At(comment), End: comment + len(mark), Message: message}
	})
	return 0, false
}

// commentNext returns the offset of a comment mark that only blanks part from a position, or -1.
func (s *scanner) commentNext(at int32) int {
	next := s.skipBlanks(int(at))
	if s.lexicon.commentAt(s.source[next:]).open == "" {
		return -1
	}
	return next
}

// takes reports whether a pattern is tried at a comment mark, which may touch the last item.
func (rule commentRule) takes(p *pattern, touching bool) bool {
	return rule == noComments || touching && (rule == patternsWin || rule == proseWins && p.anchored.MatchString(" "))
}

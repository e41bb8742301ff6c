package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
)

// A table holds the results of a group.
type table struct {
	group   group
	engines []engine // those that were chosen
	rows    []row
	notes   []string
}

// A row holds the results of a workload, by the names of the engines.
type row struct {
	name    string
	runs    int // of the program, in one turn
	results map[string]*result
}

// A column is a heading, a cell for each workload, and cells for the mean and the worst.
type column struct {
	heading string
	cells   []string
	mean    string
	worst   string
}

func (t *table) faults() []error {
	var faults []error
	for _, r := range t.rows {
		for _, e := range t.engines {
			result := r.results[e.name]
			if result != nil && result.fault != nil {
				faults = append(faults, fmt.Errorf("%s/%s in %s: %w", t.group.name, r.name, e.name, result.fault))
			}
		}
	}
	return faults
}

// print writes the times, and then each subject's time over each baseline's.
func (t *table) print(out io.Writer) {
	names := column{heading: "workload", mean: "geometric mean", worst: "worst"}
	for _, r := range t.rows {
		names.cells = append(names.cells, r.name)
	}
	ratios := t.ratioColumns()
	columns := slices.Concat([]column{names}, t.timeColumns(), ratios)
	across := func(cell func(column) string) []string {
		var cells []string
		for _, c := range columns {
			cells = append(cells, cell(c))
		}
		return cells
	}

	fmt.Fprintf(out, "### %s\n\n", t.group.title)
	printHeading(out, across(func(c column) string { return c.heading })...)
	for i := range t.rows {
		printLine(out, across(func(c column) string { return c.cells[i] })...)
	}
	if len(ratios) > 0 && len(t.rows) > 1 {
		printLine(out, across(func(c column) string { return c.mean })...)
		printLine(out, across(func(c column) string { return c.worst })...)
	}
	for _, note := range t.notes {
		fmt.Fprintf(out, "\n%s\n", note)
	}
	fmt.Fprintln(out)
}

func (t *table) timeColumns() []column {
	var columns []column
	for _, e := range t.engines {
		c := column{heading: e.name}
		for _, r := range t.rows {
			c.cells = append(c.cells, r.timeCell(e))
		}
		columns = append(columns, c)
	}
	return columns
}

func (r row) timeCell(e engine) string {
	result := r.results[e.name]
	switch {
	case result == nil:
		return ""
	case result.fault != nil:
		return "failed"
	case result.stopped:
		return "> " + result.time.String()
	case r.runs > 1:
		return fmt.Sprintf("%.0f ns", float64(result.time)/float64(r.runs))
	}
	return milliseconds(result.time)
}

// ratioColumns leaves out a comparison for which no workload has both times.
func (t *table) ratioColumns() []column {
	var columns []column
	for _, subject := range t.group.subjects {
		for _, base := range t.group.baselines {
			c := column{heading: subject.name + " / " + base.name}
			var known []ratio
			for _, r := range t.rows {
				ratio, ok := r.ratio(subject, base)
				if !ok {
					c.cells = append(c.cells, "")
					continue
				}
				c.cells = append(c.cells, ratio.String())
				known = append(known, ratio)
			}
			if len(known) > 0 {
				c.mean = geometricMean(known).String()
				c.worst = worst(known).String()
				columns = append(columns, c)
			}
		}
	}
	return columns
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1e3) }

func printHeading(out io.Writer, cells ...string) {
	printLine(out, cells...)
	printLine(out, slices.Repeat([]string{"---"}, len(cells))...)
}

func printLine(out io.Writer, cells ...string) {
	line := "| " + strings.Join(cells, " | ") + " |"
	fmt.Fprintln(out, strings.ReplaceAll(line, "  ", " "))
}

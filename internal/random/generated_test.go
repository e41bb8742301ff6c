package random_test

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/slift-lang/slift/codegen"
	"github.com/slift-lang/slift/derive"
	"github.com/slift-lang/slift/internal/handle"
	"github.com/slift-lang/slift/internal/interp"
	"github.com/slift-lang/slift/internal/model"
	"github.com/slift-lang/slift/internal/random"
	"github.com/slift-lang/slift/internal/random/answer"
	"github.com/slift-lang/slift/lift/heap"
)

const here = "github.com/slift-lang/slift/internal/random"

// machines holds the ways in which languages are generated, by turns. Compiling is what
// takes the time, and a second language finds more than a second way would.
var machines = []codegen.Machine{
	{}, {Explicit: true, Heap: heap.Copying, Stress: true},
	{}, {Explicit: true, Heap: heap.Go, Stress: true},
	{}, {Explicit: true, Heap: heap.MarkSweep, Stress: true},
	{}, {Heap: heap.Copying, Stress: true},
}

// machinesFor returns the ways in which a language is generated. The reference interpreter
// runs no continuations, so a language that has them gets two machines, for each other.
func machinesFor(seed uint64, l random.Language) []codegen.Machine {
	if strings.Contains(l.Text, ": Control ") {
		return []codegen.Machine{{Explicit: true}, machines[1]}
	}
	return []codegen.Machine{machines[seed%uint64(len(machines))]}
}

// Generated code gives the answers of the derived rules, on the default stack and on a machine.
func TestGenerated(t *testing.T) {
	// Starting the compiler and linking cost as much as several languages.
	const batch = 24
	counts := tally{}
	inTime := deadline()
	for from, end := *first, *first+*generated; from < end && inTime(); from += batch {
		var subjects []*subject
		for seed := from; seed < min(from+batch, end); seed++ {
			l := random.New(seed, 3**programs)
			subjects = append(subjects, &subject{seed: seed, Language: l, machines: machinesFor(seed, l)})
		}
		server := serve(t, subjects)
		for _, s := range subjects {
			f := s.compare(server, s.Programs, counts)
			if f != nil {
				report(t, s.seed, &shrinker{s.trial(t, server), s.Text, f}, briefly, counts)
			}
		}
		server.close()
	}
	t.Log(counts)
}

// A subject is a language whose generated code is tested.
type subject struct {
	random.Language
	seed     uint64
	machines []codegen.Machine

	lang     *model.Language
	packages []int    // one for each machine, or none if the language is refused
	fault    *finding // of generating or compiling them
}

// serve builds all subjects into one command.
func serve(t *testing.T, subjects []*subject) *server {
	b := &build{t: t, dir: t.TempDir(), overlay: map[string]string{}}
	for _, s := range subjects {
		s.fault = guarded("generating", func() *finding { return b.generate(s) })
	}
	return &server{t: t, dir: b.dir, command: b.link(subjects)}
}

// trial builds only a language that is not the subject's own.
func (s *subject) trial(t *testing.T, own *server) trial {
	return func(l random.Language, counts tally) *finding {
		if l.Text == s.Text {
			return s.compare(own, l.Programs, counts)
		}
		other := &subject{Language: l, machines: s.machines}
		server := serve(t, []*subject{other})
		defer server.close()
		return other.compare(server, l.Programs, counts)
	}
}

// compare returns the first fault that the subject's code shows.
func (s *subject) compare(server *server, programs []string, counts tally) *finding {
	if s.fault != nil || s.packages == nil {
		return s.fault
	}
	counts["languages: generated"]++
	derived := interp.New(s.lang, interp.Options{})
	for _, program := range programs {
		want := answer.Of(derived, program)[0]
		for i, number := range s.packages {
			way := "a generated machine"
			if s.machines[i] == (codegen.Machine{}) {
				way = "generated code"
			}
			reference := want
			for _, got := range server.ask(answer.Request{Language: number, Program: program}) {
				if !want.Agrees(got) {
					f := disagreement(way, program, want, got)
					f.detail += fmt.Sprintf("\n%+v", s.machines[i])
					return f
				}
				if want.Outcome == answer.Stopped {
					want = got
				}
			}
			if reference.Outcome != answer.Stopped {
				counts["programs: compared with "+way]++
			}
		}
	}
	return nil
}

// A build lays packages over this module, so that they share its runtime.
type build struct {
	t        *testing.T
	dir      string
	overlay  map[string]string
	packages int
}

func (b *build) check(err error) {
	if err != nil {
		b.t.Fatal(err)
	}
}

// add lays a file at a path from this package's folder, and returns where it really is.
func (b *build) add(path string, content []byte) string {
	real := filepath.Join(b.dir, fmt.Sprint(len(b.overlay), ".go"))
	b.check(os.WriteFile(real, content, 0o666))
	laid, err := filepath.Abs(path)
	b.check(err)
	b.overlay[laid] = real
	return real
}

func folder(number int) string { return fmt.Sprint("built/l", number) }

// generate adds the packages of a subject. Refusals are for TestInterpreted to judge.
func (b *build) generate(s *subject) *finding {
	lang, err := load(s.Text)
	if err != nil {
		return nil
	}
	s.lang = lang
	for _, machine := range s.machines {
		b.packages++
		options := codegen.Options{Package: "language", ImportPath: here + "/" + folder(b.packages), Runtime: "github.com/slift-lang/slift/lift", Machine: machine}
		files, err := codegen.Generate(handle.Of[derive.Language](lang), options)
		if err != nil {
			return &finding{kind: "generating fails: " + general(err.Error())}
		}
		for name, content := range files {
			b.add(filepath.Join(folder(b.packages), name), content)
		}
		s.packages = append(s.packages, b.packages)
	}
	return nil
}

// link builds the command that serves the subjects. One whose code does not compile gets that as its fault.
func (b *build) link(subjects []*subject) string {
	var imports, table strings.Builder
	for _, s := range subjects {
		for _, number := range s.packages {
			if s.fault == nil {
				fmt.Fprintf(&imports, "l%d %q\n", number, here+"/"+folder(number))
				fmt.Fprintf(&table, "%d: l%[1]d.Language,\n", number)
			}
		}
	}
	if table.Len() == 0 {
		return ""
	}
	b.add("built/main.go", fmt.Appendf(nil, `package main
import ("log"; "os"; "github.com/slift-lang/slift/lift"; "%s/answer"; %s)
func main() { log.Fatal(answer.Serve(map[int]func() *lift.Language{%s}, os.Stdin, os.Stdout)) }
`, here, &imports, &table))
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": b.overlay})
	b.check(err)
	overlayFile, command := filepath.Join(b.dir, "overlay.json"), filepath.Join(b.dir, "serve.exe")
	b.check(os.WriteFile(overlayFile, overlay, 0o666))
	// Without optimisation the compiler takes much less time.
	out, err := exec.Command("go", "build", "-overlay", overlayFile, "-buildvcs=false", "-gcflags", here+"/built/...=-N -l -dwarf=false", "-ldflags=-w", "-o", command, "./built").CombinedOutput()
	if err == nil {
		return command
	}
	for _, s := range subjects {
		for _, number := range s.packages {
			_, messages, failed := strings.Cut(string(out), "/"+folder(number)+"\n")
			if failed && s.fault == nil {
				_, message, _ := strings.Cut(messages, ": ")
				s.fault = &finding{kind: "generated code does not compile: " + general(message), detail: messages}
				return b.link(subjects)
			}
		}
	}
	b.t.Fatalf("%v\n%s", err, out)
	return ""
}

// A server runs the command that a build made, and starts it again when it has died.
type server struct {
	t            *testing.T
	dir, command string

	process  *exec.Cmd
	requests io.Writer
	answers  *json.Decoder
	stderr   strings.Builder
}

func (s *server) start() error {
	s.process = exec.Command(s.command)
	s.stderr.Reset()
	s.process.Stderr = &s.stderr
	requests, err := s.process.StdinPipe()
	if err != nil {
		return err
	}
	answers, err := s.process.StdoutPipe()
	if err != nil {
		return err
	}
	s.requests, s.answers = requests, json.NewDecoder(answers)
	return s.process.Start()
}

// ask returns the answers of two runs. If the process dies or hangs, that is the answer.
func (s *server) ask(r answer.Request) [2]answer.Answer {
	if s.process == nil {
		err := s.start()
		if err != nil {
			s.t.Fatal(err)
		}
	}
	process := s.process.Process
	defer time.AfterFunc(*patience, func() { _ = process.Kill() }).Stop()
	var answers [2]answer.Answer
	err := json.NewEncoder(s.requests).Encode(r)
	if err == nil {
		err = s.answers.Decode(&answers)
	}
	if err != nil {
		s.stop()
		answers[0] = answer.Answer{Outcome: answer.Crashed, Message: fmt.Sprintf("%.1000s", &s.stderr)}
	}
	return answers
}

// stop ends the process. It holds nothing, so how it ends does not matter.
func (s *server) stop() {
	if s.process != nil {
		_ = s.process.Process.Kill()
		_ = s.process.Wait()
		s.process = nil
	}
}

func (s *server) close() {
	s.stop()
	_ = os.RemoveAll(s.dir)
}

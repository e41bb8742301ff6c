package lsp

import (
	"fmt"
	"hash/fnv"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/slift-lang/slift/internal/files"
	"github.com/slift-lang/slift/lift/source"
)

// pathOf returns the file of a URI. A document that is no file keeps its URI for a name.
func pathOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" {
		return uri
	}
	name := u.Path
	if drive := strings.TrimPrefix(name, "/"); filepath.VolumeName(drive) != "" {
		name = strings.ToUpper(drive[:1]) + drive[1:]
	} else if u.Host != "" && u.Host != "localhost" {
		name = "//" + u.Host + name
	}
	return filepath.Clean(filepath.FromSlash(name))
}

func uriOf(name string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(name), "/")}).String()
}

func absolute(name string) string {
	if full, err := filepath.Abs(name); err == nil {
		return full
	}
	return name
}

// location returns a place in a file that the editor can open. Its end is 0 if that is not known.
func (s *server) location(at source.Pos, end int) (protocol.Location, error) {
	name := at.File.Name
	if strings.HasPrefix(name, "<library>/") {
		var err error
		name, err = s.libraryCopy(at.File)
		if err != nil {
			return protocol.Location{}, err
		}
	} else if s.documents[name] == nil {
		name = absolute(name)
	}
	d := s.documents[name]
	if d != nil {
		return protocol.Location{URI: d.uri, Range: d.faulty(at.Offset, end)}, nil
	}
	return protocol.Location{URI: uriOf(name), Range: newText(name, at.File.Text).faulty(at.Offset, end)}, nil
}

// libraryCopy returns a read-only copy of a built-in module. Each has a folder of
// its own, named for its text: versions of slift then do not meet, and the
// copy's imports find the library and not other copies.
func (s *server) libraryCopy(file *source.File) (string, error) {
	cache := s.Cache
	if cache == "" {
		user, err := os.UserCacheDir()
		if err != nil {
			return "", fmt.Errorf("there is no place for a copy of the library: %w", err)
		}
		cache = filepath.Join(user, "slift", "library")
	}
	sum := fnv.New64a()
	sum.Write([]byte(file.Text))
	name := absolute(filepath.Join(cache, fmt.Sprintf("%016x", sum.Sum64()), path.Base(file.Name)))
	if err := files.Replace(map[string][]byte{name: []byte(file.Text)}); err != nil {
		return "", err
	}
	return name, os.Chmod(name, 0o444)
}

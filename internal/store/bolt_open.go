package store

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/fnv"
	"io"
	"io/fs"
	"os"
	"runtime/debug"
	"strconv"
	"time"

	"go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"
)

const (
	fileMode = 0o600
	// lockWait outlasts the exit of a process that was just killed. Without a
	// limit, bbolt waits for ever.
	lockWait = time.Second
)

func openBolt(path string, options Options) (*boltStore, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, err
	case err == nil && !info.Mode().IsRegular():
		return nil, fmt.Errorf("%w: it is not a regular file", ErrForeign)
	case err != nil || info.Size() == 0:
		if options.ReadOnly {
			return nil, ErrAbsent
		}
	default:
		db, err := inspect(path)
		if err != nil {
			return nil, err
		}
		if options.ReadOnly {
			return newBoltStore(db)
		}
		if err := db.Close(); err != nil {
			return nil, err
		}
	}
	// The list of free pages is rebuilt at each start rather than written with
	// each commit, whose cost would otherwise grow after a large expiry.
	db, err := lock(path, bbolt.Options{NoFreelistSync: true, FreelistType: bbolt.FreelistMapType})
	if err != nil {
		return nil, err
	}
	if err := db.Update(createBuckets); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	if info != nil && info.Size() == 0 {
		// An empty file made by someone else becomes as private as a new one,
		// where the file system allows it.
		_ = os.Chmod(path, fileMode)
	}
	return newBoltStore(db)
}

func lock(path string, options bbolt.Options) (db *bbolt.DB, err error) {
	options.Timeout, options.NoStatistics = lockWait, true
	err = guard(func() error {
		db, err = bbolt.Open(path, fileMode, &options)
		return err
	})
	if errors.Is(err, bolterrors.ErrTimeout) {
		return nil, fmt.Errorf("%w: a file serves one bot at a time", ErrLocked)
	}
	return db, err
}

func createBuckets(tx *bbolt.Tx) error {
	if tx.Bucket(metaBucket) != nil {
		return nil
	}
	for _, name := range recordBuckets {
		if _, err := tx.CreateBucket(name); err != nil {
			return err
		}
	}
	meta, err := tx.CreateBucket(metaBucket)
	if err != nil {
		return err
	}
	return meta.Put(formatKey, []byte(strconv.Itoa(Format)))
}

// guard runs code that reads the mapped file. bbolt panics on a corrupt page,
// and may read beyond the map.
func guard(read func() error) (err error) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: %v", ErrDamaged, cause)
		}
	}()
	return read()
}

// inspect opens a file read-only and checks the whole of it.
func inspect(path string) (*bbolt.DB, error) {
	size, err := checkHeaders(path)
	if err != nil {
		return nil, err
	}
	db, err := lock(path, bbolt.Options{ReadOnly: true})
	if err != nil {
		return nil, err
	}
	err = guard(func() error {
		return db.View(func(tx *bbolt.Tx) error {
			if info, err := os.Stat(path); err == nil {
				size = info.Size() // another process may have had the file until now
			}
			if size < tx.Size() {
				return fmt.Errorf("%w: it is cut short, with %d of %d bytes", ErrDamaged, size, tx.Size())
			}
			return checkContents(tx)
		})
	})
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

// header is the start of each of a bbolt file's first two pages.
type header struct {
	Page   [16]byte
	Fields struct {
		Magic, Version, PageSize uint32
		Rest                     [44]byte
	}
	Checksum uint64
}

const boltMagic = 0xED0CDAED

// checkHeaders requires both headers to be whole, and returns the file's size.
// bbolt would make do with one, and so could silently drop the last commit.
func checkHeaders(path string) (int64, error) {
	file, err := os.Open(path)
	if err != nil {
		return 0, err
	}
	defer file.Close()
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return 0, err
	}
	first, firstWhole := readHeader(file, 0)
	if first.Fields.Magic != boltMagic {
		return 0, fmt.Errorf("%w, or its start is %w", ErrForeign, ErrDamaged)
	}
	pageSize := int64(first.Fields.PageSize)
	if _, secondWhole := readHeader(file, pageSize); !firstWhole || !secondWhole || size < 4*pageSize {
		return 0, fmt.Errorf("%w: its header is corrupt or cut short", ErrDamaged)
	}
	return size, nil
}

func readHeader(file io.ReaderAt, offset int64) (h header, whole bool) {
	if binary.Read(io.NewSectionReader(file, offset, int64(binary.Size(h))), binary.NativeEndian, &h) != nil {
		return h, false
	}
	sum := fnv.New64a()
	return h, binary.Write(sum, binary.NativeEndian, h.Fields) == nil && sum.Sum64() == h.Checksum
}

func checkContents(tx *bbolt.Tx) error {
	meta := tx.Bucket(metaBucket)
	if meta == nil {
		if first, _ := tx.Cursor().First(); first == nil && tx.ID() <= 1 {
			return nil // a first start that ended before its first commit
		}
		return fmt.Errorf("%w: it is another program's bbolt file", ErrForeign)
	}
	format, err := strconv.Atoi(string(meta.Get(formatKey)))
	if err != nil {
		return fmt.Errorf("%w: it has no format version", ErrDamaged)
	}
	if err := checkFormat(format); err != nil {
		return err
	}
	for _, name := range recordBuckets {
		if err := checkBucket(tx.Bucket(name)); err != nil {
			return fmt.Errorf("%w: %s: %w", ErrDamaged, name, err)
		}
	}
	return nil
}

// checkBucket checks every record, and that a search finds it. bbolt's own
// Check cannot serve: it faults in a goroutine of its own, beyond any guard.
func checkBucket(bucket *bbolt.Bucket) error {
	if bucket == nil {
		return errors.New("the bucket is missing")
	}
	var previous []byte
	search := bucket.Cursor()
	return bucket.ForEach(func(key, value []byte) error {
		unseal(key, value)
		if found, _ := search.Seek(key); bytes.Compare(previous, key) >= 0 || !bytes.Equal(found, key) {
			return errors.New("its keys are out of order")
		}
		previous = key
		return nil
	})
}

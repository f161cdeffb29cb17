package store

import (
	"bytes"
	"context"
	"errors"

	"go.etcd.io/bbolt"
)

func (s *boltStore) Enqueue(_ context.Context, receipt Receipt, job Job) error {
	return s.writer.update(func(tx *bbolt.Tx) error {
		if hasReceipt(tx, receipt.EventID) {
			return ErrConflict
		}
		return errors.Join(put(tx, receipt), put(tx, job))
	})
}

func (s *boltStore) Claim(_ context.Context, conversation string) (job Job, found bool, err error) {
	err = s.view(func(tx *bbolt.Tx) error {
		for key, value := range scan(tx.Bucket(jobsBucket), prefixKey(conversation)) {
			job, found = decodeJob(key, value), true
			job.Inherited = job.Seq <= s.inherited
			break
		}
		return nil
	})
	return job, found, err
}

func (s *boltStore) Progress(_ context.Context, job Job) error {
	return s.writer.update(func(tx *bbolt.Tx) error {
		jobs, key := tx.Bucket(jobsBucket), jobKey(job)
		value := jobs.Get(key)
		if value == nil {
			return ErrConflict
		}
		stored := decodeJob(key, value)
		stored.Attempts, stored.Sent, stored.NotBefore = job.Attempts, job.Sent, job.NotBefore
		return jobs.Put(encodeJob(stored))
	})
}

func (s *boltStore) Remove(_ context.Context, job Job) error {
	return s.writer.update(func(tx *bbolt.Tx) error { return tx.Bucket(jobsBucket).Delete(jobKey(job)) })
}

func (s *boltStore) Backlog(context.Context) (backlog Backlog, err error) {
	err = s.view(func(tx *bbolt.Tx) error {
		var previous []byte
		for key, value := range scan(tx.Bucket(jobsBucket), nil) {
			if created := valueTime(value); backlog.Length == 0 || created.Before(backlog.Oldest) {
				backlog.Oldest = created
			}
			backlog.Length++
			if conversation := jobConversation(key); !bytes.Equal(conversation, previous) {
				backlog.Claimable = append(backlog.Claimable, string(conversation))
				previous = conversation
			}
		}
		return nil
	})
	return backlog, err
}

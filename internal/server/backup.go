package server

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promauto"
)

// backupRetry is the longest wait after a backup that failed.
const backupRetry = 5 * time.Minute

// backUp writes backups until ctx ends. It counts from the newest one in the
// folder, so that restarts neither skip backups nor push out the older ones.
func (s *Server) backUp(ctx context.Context) {
	backups, every := s.config.Backups, s.config.BackupEvery
	lastBackup := promauto.With(s.metrics).NewGauge(prometheus.GaugeOpts{
		Name: "eixo_last_backup_timestamp_seconds", Help: "When the newest backup was taken, or 0.",
	})
	latest := backups.Latest()
	wait := min(time.Until(latest.Add(every)), every)
	for {
		lastBackup.Set(float64(max(latest.Unix(), 0)))
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
		now := time.Now()
		if path, err := backups.Write(s.store, now); err != nil {
			s.log.Error("backup failed", "error", err)
			wait = min(backupRetry, every)
		} else {
			s.log.Info("backup written", "file", path, "took", time.Since(now))
			latest, wait = now, every
		}
	}
}

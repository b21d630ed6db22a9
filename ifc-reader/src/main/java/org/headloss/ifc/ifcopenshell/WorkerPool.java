package org.headloss.ifc.ifcopenshell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lends workers, each to one thread at a time, so that a crash costs only that thread's file.
 * IfcOpenShell 0.9 never frees the records of a file that it has closed, so a worker that has read
 * its share is replaced, which is the only way to get that memory back.
 */
final class WorkerPool {
  /** The library keeps about four times the size of what it has parsed. */
  private static final long SHARE_BYTES = 16 << 20;

  private final Installation installation;
  private final List<Loan> loans = new ArrayList<>();

  WorkerPool(Installation installation) {
    this.installation = installation;
  }

  /** A worker and its use. Close it once for each time that it was borrowed. */
  final class Loan implements AutoCloseable {
    private final Worker worker;
    private Thread borrower = Thread.currentThread();
    private int uses;
    private long bytesRead;
    private volatile boolean spoilt;

    private Loan(Worker worker) {
      this.worker = worker;
    }

    byte[] call(String function, byte[] argument) throws IOException {
      try {
        return worker.call(function, argument);
      } catch (IOException | RuntimeException | Error e) {
        // A call that failed half way may have left the library's global settings switched.
        spoilt = true;
        throw e;
      }
    }

    @Override
    public void close() {
      if (giveBack(this)) {
        worker.stop();
      }
    }
  }

  /** The worker that this thread is using, else an idle one, else a new one. */
  Loan borrow(long bytesToRead) throws IOException {
    Loan loan = reuse(bytesToRead);
    return loan != null ? loan : add(new Loan(new Worker(installation)), bytesToRead);
  }

  private synchronized @Nullable Loan reuse(long bytesToRead) {
    loans.removeIf(loan -> !loan.worker.isAlive());
    Loan idle = null;
    for (Loan loan : loans) {
      if (loan.uses == 0) {
        idle = loan;
      } else if (loan.borrower.equals(Thread.currentThread()) && !loan.spoilt) {
        return lend(loan, bytesToRead);
      }
    }
    return idle == null ? null : lend(idle, bytesToRead);
  }

  private synchronized Loan add(Loan loan, long bytesToRead) {
    loans.add(loan);
    return lend(loan, bytesToRead);
  }

  private static Loan lend(Loan loan, long bytesToRead) {
    loan.borrower = Thread.currentThread();
    loan.uses++;
    loan.bytesRead += bytesToRead;
    return loan;
  }

  /** Whether the worker is now to be stopped. */
  private synchronized boolean giveBack(Loan loan) {
    return --loan.uses == 0 && (loan.spoilt || loan.bytesRead > SHARE_BYTES) && loans.remove(loan);
  }
}

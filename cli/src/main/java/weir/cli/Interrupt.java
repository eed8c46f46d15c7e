package weir.cli;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Catches Ctrl-C while it is open, so that a proof can say how far it got. A second one exits. */
final class Interrupt implements BooleanSupplier, AutoCloseable {
  /** The status with which shells report a process that SIGINT ended. */
  static final int STATUS = 130;

  /** A process runs one command at a time. This is that command's, while it has one. */
  private static final AtomicReference<@Nullable Interrupt> OPEN = new AtomicReference<>();

  private final AtomicBoolean pressed = new AtomicBoolean();
  private final @Nullable Object former = Signals.register("INT", Interrupt::press);

  Interrupt() {
    OPEN.set(this);
  }

  /** What Ctrl-C does, whether it comes as a signal or from a resident's client. */
  static void press() {
    Interrupt open = OPEN.get();
    if (open == null || open.pressed.getAndSet(true)) {
      System.exit(STATUS);
    }
  }

  @Override
  public boolean getAsBoolean() {
    return pressed.get();
  }

  /** The exit status of a run that has ended so. */
  int status(boolean succeeded) {
    return pressed.get() ? STATUS : succeeded ? Main.SUCCESS : Main.FAILURE;
  }

  @Override
  public void close() {
    OPEN.set(null);
    Signals.unregister("INT", former);
  }
}

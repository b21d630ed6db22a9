package org.headloss.calc.text;

/** Input that cannot be used. Its text is one line that names the cause and the place. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Text text;

  public InputException(Text text) {
    this.text = text;
  }

  public InputException(Text text, Throwable cause) {
    super(cause);
    this.text = text;
  }

  public Text text() {
    return text;
  }

  @Override
  public String getMessage() {
    return text.toString();
  }
}

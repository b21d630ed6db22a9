package org.headloss.api;

/**
 * A model or the criteria could not be used, or an output could not be written. The message is one
 * line for the user, in the checker's language.
 */
public final class HeadlossException extends Exception {
  private static final long serialVersionUID = 1;

  HeadlossException(String message, Throwable cause) {
    super(message, cause);
  }
}

package org.lsar.core;

/** The data or an option cannot be used. The message names the cause and the remedy. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** An error whose message can be shown to the user as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** The same, keeping the failure that revealed it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

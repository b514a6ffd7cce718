package org.lsar.cli;

import java.io.InputStream;
import java.io.OutputStream;

/** One run of a command: its options and its streams. */
record Invocation(Arguments arguments, InputStream in, OutputStream out, Progress progress) {}

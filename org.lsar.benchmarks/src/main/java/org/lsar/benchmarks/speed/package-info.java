/** Times us beside the peers, each in a process of its own, and compares the answers. */
package org.lsar.benchmarks.speed;

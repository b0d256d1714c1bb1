// What the newer Node runs. It does not look at Node's version again, so it cannot start a loop.

// A launcher that is killed outright passes on no signal, but its channel closes.
process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
process.channel?.unref();

await import('../lib/cli/main.js');

package com.example.orders.logging;

import java.util.logging.ConsoleHandler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;

/** Writes to the console, with a tag before each message. */
public class AuditHandler extends ConsoleHandler {
    private final String tag;

    public AuditHandler() {
        String configured = LogManager.getLogManager().getProperty(getClass().getName() + ".tag");
        tag = configured == null ? "audit" : configured;
    }

    @Override
    public void publish(LogRecord record) {
        LogRecord tagged = new LogRecord(record.getLevel(), "[" + tag + "] " + record.getMessage());
        tagged.setLoggerName(record.getLoggerName());
        tagged.setParameters(record.getParameters());
        tagged.setThrown(record.getThrown());
        super.publish(tagged);
    }
}

package com.example.orders.stock;

import java.util.logging.Level;
import java.util.logging.Logger;

public final class Warehouse {
    private static final Logger LOG = Logger.getLogger(Warehouse.class.getName());
    private static final Logger DELIVERIES = Logger.getLogger("com.example.orders.stock.deliveries");

    static {
        // This overrides the file, so the INFO call on this logger is not marked as silenced.
        DELIVERIES.setLevel(Level.INFO);
    }

    public void reserve(String item) {
        LOG.log(Level.INFO, "Reserved {0}", item);
        LOG.warning("Stock is low");
        DELIVERIES.info("More is on its way");
    }
}

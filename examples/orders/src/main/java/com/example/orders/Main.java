package com.example.orders;

import com.example.orders.cart.Cart;
import com.example.orders.payment.Payments;
import com.example.orders.stock.Warehouse;
import java.util.logging.Logger;

/** Takes one order, and makes every log call of the project on the way. */
public final class Main {
    public static final String AUDIT_LOGGER = "audit";

    private static final Logger LOG = Logger.getLogger(Main.class.getName());
    private static final Logger AUDIT = Logger.getLogger(AUDIT_LOGGER);

    private Main() {}

    public static void main(String[] args) {
        LOG.info("Taking an order");
        LOG.config("Prices are in euros");
        AUDIT.config("Auditing is on");

        Cart cart = new Cart();
        cart.add("teapot", 24);
        new Warehouse().reserve("teapot");
        new Payments().charge(cart.total());

        AUDIT.info("Order accepted");
        AUDIT.fine("Audit trail flushed");
    }
}

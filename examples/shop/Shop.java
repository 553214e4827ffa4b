import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Takes one order, and logs at several levels on the way. */
public class Shop {
    private static final Logger SHOP = Logger.getLogger("shop");
    private static final Logger CART = Logger.getLogger("shop.cart");
    private static final Logger DB = Logger.getLogger("shop.db");
    private static final Logger POOL = Logger.getLogger("shop.db.pool");
    private static final Logger AUDIT = Logger.getLogger("shop.audit");

    public static void main(String[] args) {
        POOL.config("4 connections ready");
        SHOP.info("Open for business");

        for (String item : List.of("tea", "scones")) {
            DB.log(Level.FINE, "Looking up the price of {0}", item);
            CART.log(Level.FINE, "Added {0}", item);
            CART.finest("Recalculated the total");
        }

        DB.warning("Saving the order was slow");
        AUDIT.info("Order 1 paid");
        SHOP.info("Order 1 is on its way");
    }
}

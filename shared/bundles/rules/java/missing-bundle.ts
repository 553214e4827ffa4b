import { excerpt } from '../../../text/prose';
import { javaExample, type JavaRule } from './rule';

export const missingBundle: JavaRule = {
  name: 'missing-bundle',
  severity: 'error',
  description:
    "Java code asks for a bundle that is neither among the module's resources and classes nor in its libraries, so " +
    'the call throws `MissingResourceException`. A base name includes the folders below the resource folder and has ' +
    'no extension. Nothing is reported while part of the class path is unknown, or when the code picks a class loader.',
  example: javaExample(
    'cart.empty=The cart is empty',
    'Logger log = Logger.getLogger("shop", "messages.properties");',
    'Logger log = Logger.getLogger("shop", "messages");',
  ),

  *check(code) {
    for (const { bundle, isPlain, isOptional, place } of code.references) {
      if (!isPlain || isOptional || code.bundles.hasBundle(bundle) !== false) continue;
      const bare = bundle.replace(/^\.|\.properties$/g, '');
      const cure =
        bare !== bundle && code.bundles.hasBundle(bare)
          ? `Write ${excerpt(bare)}.`
          : `Correct the name, or add ${excerpt(bare.replaceAll('.', '/'))}.properties to the resources.`;
      yield {
        span: code.spanOf(place),
        message: `There is no bundle ${excerpt(bundle)} on the class path, so this throws MissingResourceException. ${cure}`,
      };
    }
  },
};

import type { Observer } from "../surface.ts";

/** Runs the textbook form when somebody watches its steps, and the tuned form otherwise. */
export function withTunedForm<On, Shape, S>(
  textbook: (surface: On, shape: Shape, observe?: Observer<S>) => void,
  tuned: (surface: On, shape: Shape) => void,
): typeof textbook {
  return (surface, shape, observe) =>
    observe ? textbook(surface, shape, observe) : tuned(surface, shape);
}

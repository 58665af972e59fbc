import type { Fields } from './data.ts';
import type { Schema } from './schema.ts';

export type Column = Float64Array | unknown[];

/**
 * One entity's component as an ordinary-looking object whose fields live in columns.
 * The accessors are own properties, so that spreading a view or comparing it in a test sees them.
 */
export class ComponentView {
  // Not # fields: the accessors serve every component, and V8 specialises only loads by name for the caller's one.
  declare private $columns: readonly Column[];
  declare private $row: number;

  constructor(columns: readonly Column[], row: number) {
    Object.defineProperty(this, '$columns', { value: columns, writable: true });
    Object.defineProperty(this, '$row', { value: row, writable: true });
  }

  /** Moves the values out of the columns, so that a view kept past its entity cannot touch the row's next owner. */
  static detach(view: ComponentView): void {
    view.$columns = view.$columns.map((column) => [column[view.$row]]);
    view.$row = 0;
  }

  static move(view: ComponentView, columns: readonly Column[]): void {
    view.$columns = columns;
  }

  static isDetached(value: object): boolean {
    return value instanceof ComponentView && value.$row === 0;
  }

  // The two accessors read alike but are written twice: V8 then specialises one for typed arrays and one for the rest.
  static numberAccessor(index: number): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: ComponentView): unknown {
        return this.$columns[index][this.$row];
      },
      set(this: ComponentView, value: number): void {
        this.$columns[index][this.$row] = value;
      },
    };
  }

  static valueAccessor(index: number): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: ComponentView): unknown {
        return this.$columns[index][this.$row];
      },
      set(this: ComponentView, value: unknown): void {
        this.$columns[index][this.$row] = value;
      },
    };
  }

  /** Makes `console.log` print the values, not `[Getter/Setter]`. */
  [Symbol.for('nodejs.util.inspect.custom')](): Fields {
    return { ...this } as Fields;
  }
}

export type ViewFactory = (columns: readonly Column[], row: number) => ComponentView;

const factories = new WeakMap<Schema, ViewFactory>();

/** Views of a component have one shape in all worlds, which keeps a system's code fast from one scene to the next. */
export function viewFactory(schema: Schema): ViewFactory {
  let factory = factories.get(schema);
  if (!factory) {
    class SchemaView extends ComponentView {}
    const accessors = Object.entries(schema.defaults).map(([field, value], index) => ({
      field,
      accessor: typeof value === 'number' ? ComponentView.numberAccessor(index) : ComponentView.valueAccessor(index),
    }));
    factory = (columns, row) => {
      const view = new SchemaView(columns, row);
      for (const { field, accessor } of accessors) Object.defineProperty(view, field, accessor);
      return Object.preventExtensions(view);
    };
    factories.set(schema, factory);
  }
  return factory;
}

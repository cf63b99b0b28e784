import { isNegative } from "../data/format";

/** A named figure or text. */
export interface Fact {
  name: string;
  text: string;
  /** A less important figure, shown under the first. */
  secondary?: string;
}

export function Facts({ facts, className }: { facts: Fact[]; className: string }) {
  return (
    <dl class={className}>
      {facts.map(({ name, text, secondary }) => (
        <div>
          <dt>{name}</dt>
          <dd class={isNegative(text) ? "negative" : undefined}>{text}</dd>
          {secondary && <dd class="second">{secondary}</dd>}
        </div>
      ))}
    </dl>
  );
}

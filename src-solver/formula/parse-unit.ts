import { closest } from '../support/suggest.ts';
import { refuse, Tokens } from './tokens.ts';
import { combine, DIMENSIONLESS, UNITS, type Unit } from './units.ts';

/** A unit's name may end in its power, as in `kg/m3`. */
function namedUnit(text: string): Unit | undefined {
  const [, name, power] = /^(.*?)([234]?)$/.exec(text.replace(/^[µμ]/, 'u'))!;
  const unit = UNITS.get(name);
  return unit && power ? product(ONE, unit, Number(power)) : unit;
}

const ONE: Unit = { scale: 1, dimension: DIMENSIONLESS };

/** In a compound such as W/(m degC) a temperature is a difference, so the offset goes. */
const product = (a: Unit, b: Unit, power: number): Unit => ({
  scale: a.scale * b.scale ** power,
  dimension: combine(a.dimension, b.dimension, power),
});

/** Reads a unit such as `W/(m^2 K)` inside a formula, where `isTaken` tells the names of parameters and variables. */
export class UnitReader {
  constructor(
    private readonly tokens: Tokens,
    private readonly isTaken: (name: string) => boolean,
  ) {}

  /** Whether a unit starts here: a name, or the `1/` of `1/K`. */
  isAhead(): boolean {
    const token = this.tokens.peek();
    if (token.kind === 'name') return token.text !== 'and' && token.text !== 'or';
    return token.text === '1' ? this.tokens.peek(1).text === '/' : token.text === '/' && this.goesOn();
  }

  read(): Unit {
    let unit = this.tokens.accept('1') || this.tokens.peek().text === '/' ? ONE : this.factor();
    for (;;) {
      const { kind, text } = this.tokens.peek();
      if (kind === 'name' && this.isAhead()) unit = product(unit, this.factor(), 1);
      else if ((text === '*' || text === '/') && this.goesOn()) {
        this.tokens.next();
        unit = product(unit, this.factor(), text === '/' ? -1 : 1);
      } else return unit;
    }
  }

  /** Whether a unit follows the next sign. With a parameter `h`, `2 m/h` is a speed and `2 m / h` a quotient. */
  private goesOn(): boolean {
    const at = this.tokens.peek(1).text === '(' ? 2 : 1;
    const { kind, text } = this.tokens.peek(at);
    if (kind !== 'name' || !namedUnit(text) || this.tokens.peek(at + 1).text === '(') return false;
    const isTight = !this.tokens.peek().afterSpace && !this.tokens.peek(1).afterSpace;
    const followsUnit = this.tokens.peek().text === '/' && namedUnit(this.tokens.peek(-1).text) !== undefined;
    return !this.isTaken(text) || (isTight && followsUnit && !this.isTaken(this.tokens.peek(-1).text));
  }

  private factor(): Unit {
    const unit = this.tokens.accept('(') ? this.group() : this.name();
    if (!this.tokens.accept('^')) return unit;
    const sign = this.tokens.accept('-') ? -1 : 1;
    const power = this.tokens.next();
    if (power.kind !== 'number') refuse('The power of a unit must be a number.', 'Put brackets round the quantity.');
    return product(ONE, unit, sign * Number(power.text));
  }

  private group(): Unit {
    if (this.tokens.peek().text === '(') refuse('A unit has too many brackets.');
    const unit = this.read();
    if (!this.tokens.accept(')')) refuse('A bracket in the unit is not closed.');
    return unit;
  }

  private name(): Unit {
    const { text } = this.tokens.next();
    const unit = namedUnit(text);
    if (unit) return unit;
    if (this.isTaken(text) || text === 'pi') refuse(`"${text}" is not a unit.`, `To multiply, write "* ${text}".`);
    const guess = { C: 'degC', F: 'degF', sec: 's', degrees: 'deg' }[text] ?? closest(text, UNITS.keys());
    return refuse(`"${text}" is not a known unit.`, typeof guess === 'string' ? `Did you mean "${guess}"?` : undefined);
  }
}

/** A unit alone, such as `mm` or `kJ/(kg K)`. */
export function parseUnit(text: string): Unit {
  const tokens = new Tokens(text);
  const unit = new UnitReader(tokens, () => false).read();
  if (tokens.peek().kind !== 'end') refuse(`"${text}" is not a known unit.`);
  return unit;
}

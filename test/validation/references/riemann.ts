/** The exact shock tube for γ = 1.4, with gas at rest and the higher pressure on the left (Toro 2009, chapter 4). */
import { bisect } from './numerics.ts';

export interface GasState {
  density: number;
  velocity: number;
  pressure: number;
}

const GAMMA = 1.4;
const soundSpeed = ({ density, pressure }: GasState) => Math.sqrt((GAMMA * pressure) / density);

export function shockTube(left: GasState, right: GasState) {
  const [cLeft, cRight] = [left, right].map(soundSpeed);
  const expanded = (pressure: number): GasState => ({
    pressure,
    density: left.density * (pressure / left.pressure) ** (1 / GAMMA),
    velocity: ((2 * cLeft) / (GAMMA - 1)) * (1 - (pressure / left.pressure) ** ((GAMMA - 1) / (2 * GAMMA))),
  });
  const shockSpeed = (pressure: number) =>
    cRight * Math.sqrt(1 + ((GAMMA + 1) / (2 * GAMMA)) * (pressure / right.pressure - 1));
  const shocked = (pressure: number): GasState => {
    const speed = shockSpeed(pressure);
    const velocity = (pressure - right.pressure) / (right.density * speed);
    return { pressure, velocity, density: (right.density * speed) / (speed - velocity) };
  };
  const plateau = bisect((p) => expanded(p).velocity - shocked(p).velocity, right.pressure, left.pressure);
  const [behindFan, behindShock] = [expanded(plateau), shocked(plateau)];
  const slowWave = (state: GasState) => state.velocity - soundSpeed(state);
  const speeds = {
    head: -cLeft,
    tail: slowWave(behindFan),
    contact: behindShock.velocity,
    shock: shockSpeed(plateau),
  };
  /** At x/t, with x from the diaphragm. */
  function at(speed: number): GasState {
    if (speed <= speeds.head) return left;
    if (speed < speeds.tail) return expanded(bisect((p) => slowWave(expanded(p)) - speed, plateau, left.pressure));
    return speed < speeds.contact ? behindFan : speed < speeds.shock ? behindShock : right;
  }
  return { speeds, behindFan, behindShock, at };
}

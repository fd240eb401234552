/** J/(mol K), 1/mol, J/K and Pa: exact in the SI. */
export const GAS_CONSTANT = 8.31446261815324;
export const AVOGADRO = 6.02214076e23;
export const BOLTZMANN = 1.380649e-23;
export const ATMOSPHERE = 101325;

/** K: where heats of formation are stated. */
export const STANDARD_TEMPERATURE = 298.15;

export { motion, Velocity } from './motion.ts';

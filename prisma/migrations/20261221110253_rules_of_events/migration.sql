-- CreateEnum
CREATE TYPE "PredictionBasis" AS ENUM ('RANKING', 'RATINGS');

-- AlterTable
ALTER TABLE "ApartRule" ADD COLUMN     "best" INTEGER,
ADD COLUMN     "required" BOOLEAN NOT NULL DEFAULT true,
ALTER COLUMN "untilRound" DROP NOT NULL;

-- AlterTable
ALTER TABLE "Tournament" ADD COLUMN     "predictions" "PredictionBasis" NOT NULL DEFAULT 'RANKING';

-- CreateTable
CREATE TABLE "Rule" (
    "id" UUID NOT NULL,
    "tournamentId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "playerIds" UUID[],
    "terms" JSONB NOT NULL,

    CONSTRAINT "Rule_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Rule_tournamentId_id_idx" ON "Rule"("tournamentId", "id");

-- AddForeignKey
ALTER TABLE "Rule" ADD CONSTRAINT "Rule_tournamentId_fkey" FOREIGN KEY ("tournamentId") REFERENCES "Tournament"("id") ON DELETE CASCADE ON UPDATE CASCADE;
